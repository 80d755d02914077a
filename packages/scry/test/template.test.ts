import { UsageError } from '@tools/core/io';
import { numberDirective, textDirective } from '@tools/core/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare, runTool, withFixture } from '#harness';
import { compileTemplate } from '../src/print/template.ts';

const directives = { n: textDirective('', (name) => name), s: numberDirective('', (name) => name.length) };
const render = (template, onBadEscape) =>
  compileTemplate(template, directives, {}, onBadEscape)
    .map((piece) => piece('name'))
    .join('');

test('any format gives bytes or a usage error', () => {
  const formats = fc.string({ unit: fc.constantFrom(...'%%%\\\\ns0159.-#+ xHd\xff\n', '99999999'), size: 'medium' });
  const share = acceptedShare(
    fc.tuple(
      formats,
      fc.constantFrom(undefined, () => {}),
    ),
    (args) => render(...args),
    {
      accepted: (text) => expect(text).not.toMatch(/[^\0-\xff]/),
      refused(error, [format]) {
        expect(error).toBeInstanceOf(UsageError);
        expect(format).toMatch(/%[-+ #\d.]+(%|$)|\d{7}/);
      },
    },
  );
  expect(share).toBeGreaterThan(0.3);
});

test('text with its % and \\ doubled comes back as it was', () => {
  fc.assert(fc.property(fc.string(), (text) => render(text.replace(/[%\\]/g, '$&$&'), expect.unreachable) === text));
});

// The expected text is what GNU stat prints with these locales installed, with one difference: scry uses the locale's
// decimal point only in a number that has the ' flag.
test.each([
  ['de_DE.UTF-8', '3.000| 3.000|003.000|3000|1293843661.0|1.293.843.661,0\n'],
  ['en_US.UTF-8', '3,000| 3,000|003,000|3000|1293843661.0|1,293,843,661.0\n'],
  ['C', '3000|  3000|003000|3000|1293843661.0|1293843661.0\n'],
])('digits are grouped on request, as in %s', (LC_ALL, expected) =>
  withFixture({ file: { size: 3000, modified: '2011-01-01T01:01:01Z' } }, async (cwd) => {
    const args = ['-c', "%'s|%'6s|%'.6s|%s|%.1Y|%'.1Y", 'file'];
    expect((await runTool(args, { cwd, env: { LC_ALL } })).stdout).toBe(expected);
  }),
);
