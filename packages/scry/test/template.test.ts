import { UsageError } from '@tools/core/io';
import { numberDirective, textDirective } from '@tools/core/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare } from '#harness';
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
