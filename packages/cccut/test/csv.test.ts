import { catching, ToolError } from '@tools/core/io';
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

test('rows are parsed correctly for any chunk size and any mix of line ends', () => {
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
  ['one semicolon among commas followed by spaces', 'name, tags\nann, a;b\nbo, c\n', '1', 'name\nann\nbo\n'],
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

describe.each([1, 7, Number.POSITIVE_INFINITY])('read %d bytes at a time,', (step) => {
  test.each([
    ['a space before a quote', 'a, b\n1, "c, d"\n', '2', ' b\n"c, d"\n'],
    ['blanks around every field', ' "a" ; "b" \n "1" ; "x\ny" \n', '2', 'b\n"x\ny"\n'],
    ['a tab after a quote', 'sum,unit\n"-1,099.14"\t,CNY\n', '1-2', 'sum,unit\n"-1,099.14",CNY\n'],
    ['a tab after every quote', '"a"\t,"b"\t\n"1"\t,"2"\t\n', '2', 'b\n2\n'],
    ['a quoted word that starts a sentence', 'a,b\n1, "no" he said\n', '2', 'b\n" ""no"" he said"\n'],
    ['a quote after a space that is never closed', 'a,b\n1, "no\n2,x\n', '1', 'a\n1\n2\n'],
    ['tabs beside a quote and a comma', 'a\tb\tc\n,\t"x"\t\n', '2', 'b\nx\n'],
    ['bars with a header', 'id|name|city\n1|Lee,Ann|Oslo\n', '2', 'name\nLee,Ann\n'],
    ['two columns of bars', 'a|b\n1|2\n', '2', 'b\n2\n'],
    ['bars without a header', '1|Lee, Ann|Oslo\n2|Ray, Bo|Rome\n', '2', 'Lee, Ann\nRay, Bo\n'],
    ['bars in fields', '1,Up,a|b\n2,Jaws,c\n3,Heat,d|e|f\n', '3', 'a|b\nc\nd|e|f\n'],
    ['bars in one column', 'genres\nA|B|C\nA|C\nA|B|D\nC\n', '1', 'genres\nA|B|C\nA|C\nA|B|D\nC\n'],
    ['bars below a title', 'Members\nid|name\n1|Ann\n', '2', '""\nname\nAnn\n'],
    ['a header that looks like a comment', '# of items;price\n1;2,50\n2;3,50\n', '2', 'price\n2,50\n3,50\n'],
    ['bars among tabs', '1\ta|b\n2\tc|d\n', '2', 'a|b\nc|d\n'],
    ['spaced bars among commas followed by spaces', 'id, note\n1, a | b\n2, c | d\n', '1', 'id\n1\n2\n'],
    ['decimal commas without a header', '01.02.2024;Shop;-12,50\n02.02.2024;Tea;7,00\n', '3', '-12,50\n7,00\n'],
    ['decimal commas and commas in the text', '1;Lee, Ann;12,50\n2;Ray, Bo;7,00\n', '2', 'Lee, Ann\nRay, Bo\n'],
    ['decimal commas in a table of two columns', '01.02.2024;1,50\n02.02.2024;2,30\n', '2', '1,50\n2,30\n'],
    ['decimal commas below a title', 'May, 2024\n1;Shop;12,50\n2;Tea;7,00\n', '3', '""\n12,50\n7,00\n'],
    ['comment lines', '# a;b\n# c;d\n# e;f\nday,mm\n1,4\n', '2', '""\n""\n""\nmm\n4\n'],
    ['comment lines without a space', '#a;b\n#c;d\n#e;f\nday,mm\n1,4\n', '2', '""\n""\n""\nmm\n4\n'],
    ['a header that starts with #', '#item;price\ntea;1,50\nmilk;0,90\n', '2', 'price\n1,50\n0,90\n'],
    ['rows that start with #', '#1;a\n#2;b\nTotal, net\n', '2', 'a\nb\n""\n'],
    ['tabs and a quote closed in mid-field', 'a\tb\n"Weird Al" Y\t1\n', '1-2', 'a\tb\n"""Weird Al"" Y"\t1\n'],
    ['tabs and a quote that is never closed', 'a\tb\n"Open\t1\nx\t2\n', '2', 'b\n1\n2\n'],
    ['tabs and quotes in two columns', 'a\tb\tc\n1\t"Open\t9\n2\tx\t12"\n', '1', 'a\n1\n2\n'],
    ['tabs and ditto marks', 'a\tb\tc\n1\t"\t"\n', '2', 'b\n""""\n'],
    ['tabs once a quote has proved to be text', 'a\tb\n1\t"A" b\n2\t"Open\n3\tClose"\n', '1', 'a\n1\n2\n3\n'],
    ['tabs within quoted fields', 'a\tb\tc\n"1\t2"\t"x\n\ty"\tz\n', '2-3', 'b\tc\n"x\n\ty"\tz\n'],
  ])('%s', (_, text, list, expected) => expect(cut(text, list, { step })).toBe(expected));
});

test('blanks around quoted fields change nothing', () => {
  const blanks = fc.constantFrom('', ' ', '  ', '\t');
  fc.assert(
    fc.property(tables, fc.constantFrom(',', ';'), blanks, blanks, steps, (body, separator, before, after, step) => {
      const rows = [['id', 'name', 'note'], ...body];
      const pad = (field) => `${before}"${field.replaceAll('"', '""')}"${after}`;
      const text = rows.map((row) => `${row.map(pad).join(separator)}\n`).join('');
      const result = catching(ToolError, () => cut(text, '2-3', { step }));
      // Skip inputs that cccut may rightly refuse as ambiguous: a quoted field that contains line ends and separators
      // can also be read as several rows.
      fc.pre(result !== undefined || !body.flat().some((each) => /[\r\n]/.test(each) && each.includes(separator)));
      expect(result).toBe(toCsv(withoutFirst(rows), separator, ['\n']));
    }),
  );
});

test('a tab-separated file that quotes nothing keeps every row, or is refused', () => {
  const title = fc.constantFrom('Up', 'Up', '"Open', 'Close"', '"Weird" Al', '5" nail', '"');
  let accepted = 0;
  fc.assert(
    fc.property(fc.array(fc.tuple(title, title)), steps, (titles, step) => {
      const text = `id\ta\tb\tend\n${titles.map((pair, id) => `${id}\t${pair.join('\t')}\t${id}\n`).join('')}`;
      const result = catching(ToolError, () => cut(text, '1,4', { step }));
      if (result === undefined) return;
      accepted += Number(titles.length > 1);
      expect(result).toBe(`id\tend\n${titles.map((_, id) => `${id}\t${id}\n`).join('')}`);
    }),
  );
  expect(accepted).toBeGreaterThan(20);
});

test('a separator that is a lone byte splits no character', () => {
  expect(cut('é«a9»b\n', '2', { separator: '\xa9' })).toBe('b\n');
});

describe('refuses', () => {
  test.each([
    [
      'tea;1,50\ncoffee;2,30\n',
      'the separator is ambiguous: it could be a comma or a semicolon; specify the separator with -d',
    ],
    ['price\n1,50\n2,30\n', 'ambiguous: a comma could be the separator, or part of the text'],
    ['tea;1,50;hot\ncoffee;2,30\nmilk;0,90;cold\n', 'ambiguous: it could be a comma or a semicolon'],
    ['price\n1,50 €\n1 234,50 €\n', 'ambiguous: a comma could be the separator, or part of the text'],
    ['name\nSmith, Jo\nDoe, Al\n', 'ambiguous: a comma could be the separator, or part of the text'],
    ['to\na@x;b@x\nc@x\n', 'ambiguous: a semicolon could be the separator, or part of the text'],
    ['Printer, May\nitem;price\ntea;1,50\nTotal\nEnd\n', 'the separator is ambiguous'],
    ['title\nHome | Acme\nAbout | Acme\n', 'ambiguous: a bar could be the separator, or part of the text'],
    ['1|Lee,Ann|Oslo\n2|Ray,Bo|Rome\n', 'ambiguous: it could be a comma or a bar; specify the separator with -d'],
    ['u1,10|20|30\nu2,11|21|31\n', 'ambiguous: it could be a comma or a bar'],
    ['2024-01-01,5;7\n2024-01-02,6;8\n', 'ambiguous: it could be a comma or a semicolon'],
    ['title\nHome | Acme | X\nAbout | Acme | X\n', 'ambiguous: a bar could be the separator, or part of the text'],
    ['a\tb\n1\t"Hi\n2\tsaid ""no""\n3\t5"\n', 'a quote in row 2 is ambiguous: it may be literal text'],
    ['id,ditto\n1, "\n2, "\n3,z\n', 'a quote in row 2 is ambiguous: it may be literal text'],
    ['1,2;3,4\n5,6;7,8\n', 'ambiguous: it could be a comma or a semicolon'],
    ['1,4;5;6\n2,7;8;9\n', 'ambiguous: it could be a comma or a semicolon'],
    [
      'a\tb\tc\n1\t"Open\t1990\n2\tMid\t1991\n3\tClose"\t1992\n',
      'a quote in row 2 is ambiguous: it may be literal text or may start a multi-line field',
    ],
    [
      'a\tb\tc\n1\t"Open\n2\tMid\t1991\n3\tClose"\t1992\n',
      'a quote in row 2 is ambiguous: it may be literal text or may start a multi-line field',
    ],
    ['a\tb\n1\t"cut off\nin mid', 'a quote in row 2 is never closed'],
    [
      'a,b\n1,"open\n2,x\n3,"y"\n',
      'a quote in row 2 starts a field that has extra text after its closing quote, on line 4',
    ],
    ['a;b\r"1\r2";3\r4;"open\r5;6\r', 'a quote in row 3 (line 4) is never closed'],
  ])('%j', (text, message) => expect(() => cut(text, '1')).toThrow(message));

  test('a stream whose later rows contradict the separator of its first row', () => {
    expect(() => cut('May,June\na;b\n1;2\n3;4\n', '1', { step: 9, isStream: true })).toThrow('ambiguous');
  });
});
