import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOf, notate } from '#harness';
import { CsvCutter } from '../src/csv/cutter.ts';
import { parseSpans } from '../src/spans.ts';

function cut(text, list, { step = Number.POSITIVE_INFINITY, separator, isStream = false } = {}) {
  let rest = bytesOf(text);
  const read = (buffer) => {
    const length = rest.copy(buffer, 0, 0, Math.min(step, rest.length));
    rest = rest.subarray(length);
    return length;
  };
  const written = [];
  const settings = { spans: parseSpans('-f', list), lineEnd: '\n', utf8: true, csv: { separator } };
  new CsvCutter(settings, { write: (bytes) => written.push(bytes) }).cut({ read }, isStream);
  return notate(Buffer.from(written.join(''), 'latin1'));
}

function toCsv(rows, separator, endings) {
  const quote = (field) =>
    /["\r\n]/.test(field) || field.includes(separator) ? `"${field.replaceAll('"', '""')}"` : field;
  return rows.map((row, index) => row.map(quote).join(separator) + endings[index % endings.length]).join('');
}

const field = fc.string({ unit: fc.constantFrom(...'ab,;"\r\n ') });
const tables = fc.array(fc.tuple(field, field, field));
const separators = fc.constantFrom(',', ';', '\t');
const endings = fc.array(fc.constantFrom('\n', '\r', '\r\n'), { minLength: 1 });
const steps = fc.integer({ min: 1, max: 40 });
const withoutFirst = (rows) => rows.map((row) => row.slice(1));

test('rows come out whole wherever the input is cut, and however they end', () => {
  fc.assert(
    fc.property(tables, separators, endings, steps, (rows, separator, ends, step) => {
      expect(cut(toCsv(rows, separator, ends), '2-3', { step, separator })).toBe(
        toCsv(withoutFirst(rows), separator, [ends[0]]),
      );
    }),
  );
});

test('below a header, the separator is found whatever the fields hold', () => {
  fc.assert(
    fc.property(tables, separators, steps, fc.boolean(), (body, separator, step, isStream) => {
      const rows = [['id', 'name', 'note'], ...body];
      expect(cut(toCsv(rows, separator, ['\n']), '2-3', { step, isStream })).toBe(
        toCsv(withoutFirst(rows), separator, ['\n']),
      );
    }),
  );
});

test.each([
  ['decimal commas', 'item;price\ntea;1,50\n', '2', 'price\n1,50\n'],
  ['tabs', 'item\tnote\tn\nfig\tred, ripe\t1\n', '2-', 'note\tn\nred, ripe\t1\n'],
  ['a title with a comma', 'Prices, May\n\nitem;price\ntea;1,50\n', '2', '""\n\nprice\n1,50\n'],
  ['a footer with a comma', 'item;price\ntea;1,50\nAll in EUR, net\n', '2', 'price\n1,50\n""\n'],
  ['semicolons in a field', 'id,tags\n1,a;b;c\n2,d;e\n', '2', 'tags\na;b;c\nd;e\n'],
  ['quotes that settle a tie', '"tea";1,50\n', '2', '1,50\n'],
  ['one column of sentences', 'note\nstop; look\nlisten\n', '1', 'note\nstop; look\nlisten\n'],
  ['one semicolon among typed commas', 'name, tags\nann, a;b\nbo, c\n', '1', 'name\nann\nbo\n'],
  ['numbers with semicolons between them', 'id,refs\n1,4;5\n2,6;7\n', '2', 'refs\n4;5\n6;7\n'],
  ['a bare quote after a space', '1,he said, "stop\n2,"x",y\n', '2', 'he said\nx\n'],
  ['a short row below a title', 'Printer, May\nid,name,qty\n1,tea\n', '2-', ' May\nname,qty\ntea,\n'],
  ['a line that names the separator', 'sep=|\r\na|b,c|d\r\n', '2-', 'b,c|d\r\n'],
  ['one row with a bar', 'a|b\n', '1', 'a|b\n'],
  ['a bare quote', 'item,n\n5" nail,2\n6" nail,3\n', '1', 'item\n"5"" nail"\n"6"" nail"\n'],
  ['short rows', 'a,b,c\n1\n2,3\n', '1,3', 'a,c\n1,\n2,\n'],
  ['short rows in a range', 'a,b,c\n1\n2,3\n', '2-9', 'b,c\n,\n3,\n'],
  ['empty fields and blank lines', 'a,b\n1,\n\n""\n2,', '2', 'b\n""\n\n""\n""\n'],
  ['a header with a line break in it', '"a\nb",c\r\n1,2\r\n', '2', 'c\r\n2\r\n'],
])('%s', (_, text, list, expected) => expect(cut(text, list)).toBe(expected));

test('a separator that is a lone byte splits no character', () => {
  expect(cut('é«a9»b\n', '2', { separator: '\xa9' })).toBe('b\n');
});

describe('refuses', () => {
  test.each([
    ['tea;1,50\ncoffee;2,30\n', 'the separator is ambiguous: it could be a comma or a semicolon; name it with -d'],
    ['price\n1,50\n2,30\n', 'ambiguous: a comma could be one, or text'],
    ['tea;1,50;hot\ncoffee;2,30\nmilk;0,90;cold\n', 'ambiguous: it could be a comma or a semicolon'],
    ['price\n1,50 €\n1 234,50 €\n', 'ambiguous: a comma could be one, or text'],
    ['name\nSmith, Jo\nDoe, Al\n', 'ambiguous: a comma could be one, or text'],
    ['to\na@x;b@x\nc@x\n', 'ambiguous: a semicolon could be one, or text'],
    ['Printer, May\nitem;price\ntea;1,50\nTotal\nEnd\n', 'the separator is ambiguous'],
    ['a|b\n1|2\n', 'ambiguous: a bar could be one, or text'],
    ['a,b\n1,"open\n2,x\n3,"y"\n', 'a quote in row 2 is closed in mid-field, on line 4'],
    ['a;b\r"1\r2";3\r4;"open\r5;6\r', 'a quote in row 3 (line 4) is never closed'],
    ['a, b\n1, "c, d"\n', 'a quote in row 2 has a space before it'],
  ])('%j', (text, message) => expect(() => cut(text, '1')).toThrow(message));

  test('a stream whose later rows belie its first', () => {
    expect(() => cut('May,June\na;b\n1;2\n3;4\n', '1', { step: 9, isStream: true })).toThrow('ambiguous');
  });
});
