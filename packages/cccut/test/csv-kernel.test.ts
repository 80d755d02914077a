import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkedSource } from '#harness';
import { CsvCutter } from '../src/csv/cutter.ts';
import { CutBuffer } from '../src/cut-buffer.ts';
import { parseSpans } from '../src/spans.ts';
import { lists } from './lists.ts';

const withKernel = new CutBuffer(0);
const withoutKernel = new CutBuffer(Number.POSITIVE_INFINITY);

/**
 * Cuts `texts` as consecutive CSV inputs. Returns the combined output, and the error message of each input that fails.
 */
function cut(texts, settings, step, buffer) {
  const result = { output: '', errors: [] };
  const write = (bytes) => {
    result.output += bytes.toString('latin1');
  };
  const cutter = new CsvCutter(settings, { write, writeBuffer: write }, buffer);
  for (const text of texts) {
    try {
      cutter.cut(chunkedSource(Buffer.from(text, 'latin1'), step), false);
    } catch (error) {
      result.errors.push(error.message);
    }
  }
  return result;
}

const weighted = (arbitrary, weight) => ({ arbitrary, weight });
const textOf = (...pieces) =>
  fc.string({
    unit: fc.oneof(
      weighted(fc.constantFrom(...pieces), 9),
      fc.nat(80).map((length) => 'x'.repeat(length)),
    ),
    maxLength: 4,
  });

/** Generates comma-separated tables with rows of varying width. Some have a malformed field or no final line end. */
function tablesOf(lineEnd) {
  const endings = lineEnd === '\n' ? ['\n', '\r\n', '\r'] : ['\0'];
  const field = fc.oneof(
    weighted(textOf('a', ' ', ';', '\xa9', lineEnd === '\n' ? '\0' : '\r\n'), 40),
    weighted(
      textOf('a', ',', ';', '""', '\n', '\r', '\0').map((text) => `"${text}"`),
      40,
    ),
    weighted(
      textOf('a', '"').map((text) => `5${text}`),
      10,
    ),
    weighted(fc.constantFrom(' "a"', ' "a,b"', ' 5"', '\t"a"', '"a"b', '"a" ', '"'), 1),
  );
  const row = fc.tuple(fc.array(field, { maxLength: 7 }), fc.constantFrom(...endings));
  return fc
    .tuple(
      fc.constantFrom('', '\xef\xbb\xbf'),
      fc.array(row, { maxLength: 20, size: 'max' }),
      fc.constantFrom('', 'a,', '"a"'),
    )
    .map(([bom, rows, rest]) => bom + rows.map(([fields, ending]) => fields.join() + ending).join('') + rest);
}

test.each(['\n', '\0'])('the kernel cuts and refuses rows that end in %j as the parser does', (lineEnd) => {
  const anySettings = fc.record({
    spans: lists,
    onlyDelimited: fc.boolean(),
    lineEnd: fc.constant(lineEnd),
    utf8: fc.boolean(),
    csv: fc.record({
      separator: fc.oneof(weighted(fc.constant(','), 3), fc.constantFrom('\0', '\xa9', ' ', '"', '\r', '\t', '|')),
      outputSeparator: fc.constantFrom(undefined, undefined, ';', ' ', '"', '\n', '; '),
    }),
  });
  const inputs = fc.array(tablesOf(lineEnd), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(inputs, anySettings, fc.integer({ min: 1, max: 1000 }), (tables, settings, step) => {
      const texts = tables.map((table) => table.replaceAll(',', settings.csv.separator));
      expect(cut(texts, settings, step, withKernel)).toEqual(cut(texts, settings, step, withoutKernel));
    }),
  );
  expect(withKernel.kernel.rowsOutputEnd.value).toBeGreaterThan(0);
});

test('the kernel puts columns in another order as the parser does', () => {
  const anySettings = fc.record({
    named: fc.record({ names: fc.array(fc.constantFrom(...'pqrst'), { minLength: 1 }), isComplement: fc.boolean() }),
    onlyDelimited: fc.boolean(),
    lineEnd: fc.constant('\n'),
    csv: fc.record({ separator: fc.constant(','), outputSeparator: fc.constantFrom(undefined, ';') }),
  });
  const headers = fc.shuffledSubarray([...'pqrst'], { minLength: 5 });
  const inputs = fc.array(
    fc.tuple(headers, tablesOf('\n')).map(([header, table]) => `${header.join()}\n${table}`),
    { minLength: 1, maxLength: 2 },
  );
  fc.assert(
    fc.property(inputs, anySettings, fc.integer({ min: 1, max: 100 }), (texts, settings, step) => {
      expect(cut(texts, settings, step, withKernel)).toEqual(cut(texts, settings, step, withoutKernel));
    }),
  );
});

test.each([
  ['more output than the kernel has room for', 100, 'x'.repeat(30_000)],
  ['more output columns than the kernel has room for', 5000, 'x'],
])('a column repeated to %s', (_, count, field) => {
  const settings = { named: { names: new Array(count).fill('b') }, lineEnd: '\n', csv: { separator: ',' } };
  const { output } = cut([`a,b\n${`1,${field}\n`.repeat(3)}`], settings, field.length + 3, withKernel);
  const expected = ['b', field, field, field].map((text) => `${new Array(count).fill(text).join()}\n`).join('');
  expect(output === expected).toBe(true);
});

test.each([
  ['more padding than the kernel has room for', 3000, 2000],
  ['more columns than the kernel has room for', 70_000, 3],
])('short rows with %s', (_, columns, rows) => {
  const settings = { spans: parseSpans('-f', '1-'), lineEnd: '\n', csv: { separator: ',' } };
  const padding = ','.repeat(columns - 1);
  const { output, errors } = cut([`${padding}\n${'a\n'.repeat(rows)}`], settings, 90_000, withKernel);
  expect(errors).toEqual([]);
  expect(output === `${padding}\n${`a${padding}\n`.repeat(rows)}`).toBe(true);
});
