import { ScanBuffer } from '@tools/core/scan';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IS_UNIX, runScript, withFixture } from '#harness';
import { Printer } from '../src/printer.ts';

function format(markup, chunks, scanBuffer) {
  let text = '';
  const write = (bytes) => {
    text += Buffer.from(bytes).toString('latin1');
  };
  const printer = new Printer(markup, { write, writeBlock: write }, scanBuffer);
  for (const chunk of chunks) printer.write(chunk);
  printer.end();
  return text;
}

test('four bytes at a time give what one at a time gives', () => {
  const bytes = fc.array(fc.constantFrom(...Buffer.from('aaaa ~\n\n\r\t\0\x1f\x7f\x80\x8a\xff', 'latin1')), {
    size: 'medium',
  });
  const flag = fc.boolean();
  const numbers = fc.constantFrom(undefined, 'all', 'nonblank');
  const markups = fc.record({ numbers, squeezes: flag, showsEnds: flag, showsTabs: flag, showsControls: flag });
  fc.assert(
    fc.property(bytes, markups, (input, markup) => {
      expect(format(markup, [Buffer.from(input)])).toBe(
        format(
          markup,
          input.map((byte) => Buffer.of(byte)),
        ),
      );
    }),
  );
});

test('numbers widen past a million', () => {
  expect(format({ numbers: 'all' }, [Buffer.alloc(1_000_001, '\n')]).slice(-26)).toBe(
    '999999\t\n1000000\t\n1000001\t\n',
  );
});

test('the kernel numbers lines as the JavaScript fallback does, wherever it takes over', () => {
  const pieces = fc.oneof(
    fc.constantFrom('\n', '\n', '\r', '\0', 'é'),
    fc.nat(140).map((length) => 'a'.repeat(length)),
  );
  const chunks = fc.array(
    fc.string({ unit: pieces, minLength: 1, size: 'medium' }).map((text) => Buffer.from(text || 'a')),
  );
  fc.assert(
    fc.property(chunks, fc.constantFrom('all', 'nonblank'), fc.nat(300), (input, numbers, inputBeforeKernel) => {
      expect(format({ numbers }, input, new ScanBuffer(inputBeforeKernel))).toBe(
        format({ numbers }, input, new ScanBuffer(Number.POSITIVE_INFINITY)),
      );
    }),
  );
});

test('numbers widen in the kernel, and stay wide after it', () => {
  const chunks = [...Array(20).fill(Buffer.alloc(50_000, '\n')), Buffer.from('\n'), Buffer.alloc(100_000, 'a')];
  const text = format({ numbers: 'all' }, chunks, new ScanBuffer(0));
  expect(text.slice(-100_034, -99_999)).toBe('999999\t\n1000000\t\n1000001\t\n1000002\ta');
});

test.runIf(IS_UNIX)('an input that is the output is refused and left whole', () =>
  withFixture({ file: 'a\n' }, async (cwd) => {
    expect(await runScript('cccat file >>file; echo $?; cccat file', { cwd })).toMatchObject({
      stdout: '1\na\n',
      stderr: 'cccat: file: is also the output file, so it is not copied (the copy would never end)\n',
    });
  }),
);
