import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOf, chunkedSource, notate } from '#harness';
import { parseNames } from '../src/csv/column-names.ts';
import { CsvCutter } from '../src/csv/cutter.ts';

function cutSource(source, list, { isComplement = false, isStream = false, written = [] } = {}) {
  const named = { names: parseNames(bytesOf(list).toString('latin1')), isComplement };
  const write = (bytes) => written.push(bytes.toString('latin1'));
  new CsvCutter({ named, lineEnd: '\n', utf8: true, csv: {} }, { write, writeBuffer: write }).cut(source, isStream);
  return notate(Buffer.from(written.join(''), 'latin1'));
}

const cut = (text, list, { step = 65_536, ...options } = {}) =>
  cutSource(chunkedSource(bytesOf(text), step), list, options);

test.each([
  ['case and spaces', 'Id, Name \n1,Ann\n', 'NAME, id', ' Name ,Id\nAnn,1\n'],
  ['columns that differ only in case', 'n,N\n1,2\n', 'N,n', 'N,n\n2,1\n'],
  ['columns that differ only in spaces', 'n, n\n1,2\n', ' N,n', ' n,n\n2,1\n'],
  ['matching case is preferred to matching spaces', 'N, n\n1,2\n', 'n', ' n\n2\n'],
  ['case and accents beyond ASCII', 'Straße,e\u0301\u00a0\n1,2\n', 'É,STRASSE', 'e\u0301\u00a0,Straße\n2,1\n'],
  ['an ASCII name among legacy bytes', '«e9» ,Id\n«e8»,2\n', 'id', 'Id\n2\n'],
  ['commas and quotes', '"a, b",5" c\n1,2\n', '5" c, "a, b","5"" c"', '"5"" c","a, b","5"" c"\n2,1,2\n'],
  ['a column without a name', ',n\n0,5\n', 'n,""', 'n,\n5,0\n'],
  ['duplicates that are not asked for', 'a,a,b\n1,2,3\n', 'b', 'b\n3\n'],
  ['short, blank and long rows', 'a,b,c\n1\n\n1,2,3,4\n', 'c,a', 'c,a\n,1\n\n3,1\n'],
  ['a row above with some of the names', 'id,7\nid,name\n1,Ann\n', 'name,id', 'name,id\nAnn,1\n'],
  ['a title that is the name', 'Sales,\nMay\nregion,sales\nN,5\n', 'sales', 'sales\n5\n'],
  ['a value that is the name', 'word,\napple,3\nword,7\n', 'word', 'word\napple\nword\n'],
  ['a title that holds the name', 'Sales, May\nregion;sales\nN;5,5\n', 'sales', 'sales\n5,5\n'],
  ['one column', 'Members\nname\nAnn\nname\n', 'name', 'name\nAnn\nname\n'],
  ['one column that has a name', 'name,\nAnn,x\n', 'name', 'name\nAnn\n'],
  ['a separator that only the header settles', 'Printer, May\nitem;n\ntea;1,5\nTotal\nEnd\n', 'n', 'n\n1,5\n""\n""\n'],
  ['a table shorter than its title', 'a,1\nb,2\nc,3\nx;y\n1;2\n', 'y,x', 'y;x\n2;1\n'],
  ['a space before each quoted name', '"Year", "Qty"\n2015,345\n', 'qty', 'Qty\n345\n'],
  ['a summary with the name', 'Balance;50,00\n\nDate;Payee;Balance\n1.5.;Shop;12,00\n', 'Balance', 'Balance\n12,00\n'],
  ['a padded summary', 'Owner;Ann;\nSum;50,00;\nDay;Sum;Note\n1;2;x\n', 'sum', 'Sum\n2\n'],
  ['a summary of words', 'Unit;EUR\nOwner;Ann\nSum;5\n\nSum;Unit\n2;USD\n', 'unit', 'Unit\nUSD\n'],
  ['a summary with both names', 'Day;1.5.2024;Sum;50\nDay;Note;Sum\n1;x;2\n', 'day,sum', 'Day;Sum\n1;2\n'],
  ['a summary that is a table', 'Account;Sum\n7;50\n\nDay;Note;Sum\n1;x;2\n', 'sum', 'Sum\n2\n'],
  ['a comment with the name', '# columns: day, mm\nday,mm\n1,4\n', 'mm', 'mm\n4\n'],
  ['a summary below the table', 'Day;Note;Unit\n1;x;EUR\n\nUnit;USD\n', 'unit', 'Unit\nEUR\n\n""\n'],
  ['a header that is repeated', 'a,b\n1,2\n\na,b\n3,4\n', 'b', 'b\n2\n\nb\n4\n'],
  ['numbers as names', 'word,0,1\nthe,0.1,0.2\nword,NA,NA\nfoo,3,4\n', 'word', 'word\nthe\nword\nfoo\n'],
  ['a long row with the name', 'key,value\nname,Bob\nkey,a,b\nz,y\n', 'key', 'key\nname\nkey\nz\n'],
  ['a summary as wide as the table', 'Sum;50,00 kr\nDay;Sum\n1;2\n', 'sum', 'Sum\n2\n'],
  [
    'a summary as wide as the table, with the name in the first column of both',
    'Sum;50,00\nOwner;Ann\nSum;Day\n2;1\n',
    'sum',
    'Sum\n2\n',
  ],
  ['a summary table with no gap', 'Account,Sum\nMain,50\nDay,Note,Sum\n1,x,2\n', 'sum', 'Sum\n2\n'],
  ['years as names', 'land,2020\nland,none\n', 'land', 'land\nland\n'],
  ['bars', 'a|b\n1|2\n', 'b', 'b\n2\n'],
])('%s', (_, text, list, expected) => expect(cut(text, list)).toBe(expected));

test('the complement keeps duplicates, and fields past the header', () => {
  expect(cut('a,b,a\n1,2,3,4\n', 'b', { isComplement: true })).toBe('a,a\n1,3,4\n');
});

test('the header is found below any title, however the input arrives', () => {
  const titles = fc.array(fc.constantFrom('', 'Report', 'May,June', 'May; June', 'a\tb', '"x\ny"'), { maxLength: 3 });
  const separators = fc.constantFrom(',', ';', '\t');
  fc.assert(
    fc.property(
      titles,
      separators,
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      (title, separator, step, isStream) => {
        const toText = (rows) => rows.map((row) => `${row.join(separator)}\n`).join('');
        const text = toText([...title.map((line) => [line]), ['id', 'name', 'city'], [1, 'Ann', 'Oslo']]);
        expect(cut(text, 'city,id', { step, isStream })).toBe(
          toText([
            ['city', 'id'],
            ['Oslo', 1],
          ]),
        );
      },
    ),
  );
});

test("a stream's rows are written as soon as the header has arrived", () => {
  const [lines, written] = [['May,June\n', 'a;b\n', '1;2\n'], []];
  const read = (buffer) => {
    if (lines.length === 0) expect(written.join('')).toBe('b\n2\n');
    return bytesOf(lines.shift() ?? '').copy(buffer);
  };
  expect(cutSource({ read }, 'b', { isStream: true, written })).toBe('b\n2\n');
});

test("a stream's summary is held back if it has a number, and is otherwise an error once the header comes", () => {
  const table = '\nDay;Note;Sum\n1;x;2\n';
  expect(cut(`Sum;50\n${table}`, 'sum', { step: 1, isStream: true })).toBe('Sum\n2\n');
  expect(() => cut(`Sum;none\n${table}`, 'sum', { step: 1, isStream: true })).toThrow('the header could be');
});

test('the rows before a broken quote are written', () => {
  const written = [];
  expect(() => cut('a,b\n1,2\n3,"x\n', 'b', { written })).toThrow('never closed');
  expect(written.join('')).toBe('b\n2\n');
});

describe('refuses, with no output,', () => {
  test.each([
    ['Report\nAccount,1,,\n\n,a,b,c\n1,2,3,4\n', 'x', "no column 'x'; the columns are '', 'a', 'b', 'c'"],
    ['from,to\nid,name\n1,Ann\n', 'x,id,y', "no column 'x', 'y'; the columns are 'id', 'name'"],
    ['\nname\nAnn\n', 'x', "the columns are 'name'"],
    ['a\x1b[2J,"b\nc"\n', 'x', "the columns are 'a'$'\\033''[2J', 'b'$'\\n''c'"],
    ['"a, b",c\n', 'a, b', 'if a column name contains a comma, put that name in double quotes'],
    ['«e9»,c\n', 'é', "the header is not valid UTF-8, so specify the file's encoding with --encoding"],
    ['', 'a', "no column 'a': the input is blank"],
    ['a,b,a\n1,2,3\n', 'a', "the name 'a' matches both column 1 and column 3; select the column by number with -f"],
    ['Ab,aB\n1,2\n', 'ab', "the name 'ab' matches both column 1 and column 2"],
    [
      'Sales\nregion,total\n',
      'sales',
      "the header in row 1 has only the column 'sales', but row 2 has the fields 'region', 'total'",
    ],
    ['Unit;EUR;Bank;X\nOwner;Ann;Id;Y\nDay;Note;Sum;Unit\n1;x;2;USD\n', 'unit', 'the header could be'],
    ['Name,1,2\nAnn,1,2\nBob,3,4\n\nName,Total,Mean\nAnn,3,1.5\n', 'name', 'the header could be'],
    ['Owner;7\n\nDay;Note;Sum\n1;x;2\n', 'owner', "no column 'owner'; the columns are 'Day', 'Note', 'Sum'"],
    [
      'Day;Sum\n1;2\n3;4\n\nDay;Note;Sum\n5;x;6\n',
      'sum',
      "the header could be either of two rows, ('Day', 'Sum') or ('Day', 'Note', 'Sum')",
    ],
    ['Weight,kg;Age\n1,5;3\n2,5;4\n', 'weight', 'the separator is ambiguous'],
    ['Weight, kg;Age\n70,5;30\n', 'weight', "the columns are 'Weight, kg', 'Age'"],
  ])('%j for %s', (text, list, message) => {
    const written = [];
    expect(() => cut(text, list, { written })).toThrow(message);
    expect(written).toEqual([]);
  });

  test.each(['a,b\n', `a,${'b'.repeat(20_000)}\n`])('an endless input %#', (row) => {
    let total = 0;
    const read = (buffer) => {
      total += row.length;
      return bytesOf(row).copy(buffer);
    };
    expect(() => cutSource({ read }, 'x')).toThrow("no column 'x' in the first 1,000 rows or 1 MiB");
    expect(total).toBeLessThan(1_100_000);
  });

  test('a huge header in a short message', () => {
    const header = Array.from({ length: 500 }, () => `a${'é'.repeat(50)}`).join();
    expect(() => cut(`${header}\n`, 'x')).toThrow(/are ('aé{29}'\.\.\.,? ){17}and 483 more$/);
  });
});
