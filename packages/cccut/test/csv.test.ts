import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutCsv } from '../src/csv.ts';

const toCsv = (rows) =>
  rows
    .map(
      (row) => `${row.map((field) => (/[",\r\n]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join()}\n`,
    )
    .join('');

test('rows come out whole wherever the input is cut', () => {
  const field = fc.string({ unit: fc.constantFrom(...'ab,"\n ') });
  const settings = { spans: [{ start: 1, end: 3 }], delimiter: ',', outputDelimiter: ',', lineEnd: '\n' };
  fc.assert(
    fc.property(fc.array(fc.tuple(field, field, field)), fc.integer({ min: 1, max: 40 }), (rows, step) => {
      let rest = Buffer.from(toCsv(rows));
      const read = (buffer) => {
        const length = rest.copy(buffer, 0, 0, step);
        rest = rest.subarray(length);
        return length;
      };
      const written = [];
      cutCsv({ read }, settings, { write: (text) => written.push(text) });
      expect(written.join('')).toBe(toCsv(rows.map((row) => row.slice(1))));
    }),
  );
});
