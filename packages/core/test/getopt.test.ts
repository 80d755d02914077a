import fc from 'fast-check';
import { expect, test } from 'vitest';
import { acceptedShare } from '#harness';
import { extensions, group } from '../src/cli/index.ts';
import { parseArguments } from '../src/cli/parse.ts';
import { UsageError } from '../src/io/index.ts';

const standard = {
  long: { short: 'l' },
  t: { sets: { sort: 'time' } },
  sort: { value: 'WORD', choices: ['time', 'size'] },
  format: { short: 'c', value: 'TEXT' },
  ignore: { short: 'I', value: 'GLOB', repeats: true },
  color: { value: 'WHEN', implied: 'always' },
  context: { value: 'NUM', digits: true },
};
const flags = [group('Standard', standard), extensions('More', { columns: { value: 'LIST' }, sorted: {}, tree: {} })];
const parse = (argv) => parseArguments({ flags, abbreviable: 'columns' }, argv, () => undefined);

test.each([
  ['-l true 007 help', { long: true }, ['true', '007', 'help']],
  ['a --color dir', { color: 'always' }, ['a', 'dir']],
  ['-lc%n -I a -Ib', { long: true, format: '%n', ignore: ['a', 'b'] }, []],
  ['-t --so=s', { sort: 'size' }, []],
  ['--sort size -t', { sort: 'time' }, []],
  ['-c -l -- -t', { format: '-l' }, ['-t']],
  ['--col=x --colu y', { color: 'x', columns: 'y' }, []],
  ['-12l -', { context: '12', long: true }, ['-']],
])('%s is read as getopt reads it', (line, options, operands) => {
  expect(parse(line.split(' '))).toEqual({ options, operands, optionsInOrder: expect.anything() });
});

test('an extension flag cannot be abbreviated unless it is listed in abbreviable', () => {
  expect(parse(['--tree', '--sor=size']).options).toEqual({ tree: true, sort: 'size' });
  expect(() => parse(['--tre'])).toThrow("unknown flag '--tre'");
  expect(() => parse(['--sorte'])).toThrow("unknown flag '--sorte'");
});

test('under POSIXLY_CORRECT, flags end at the first operand', () => {
  const env = (name) => ({ POSIXLY_CORRECT: '' })[name];
  expect(parseArguments({ flags }, ['-l', 'a', '-t'], env)).toMatchObject({
    options: { long: true },
    operands: ['a', '-t'],
  });
});

const tricky = fc.oneof(
  fc.string({ unit: 'binary-ascii' }),
  fc.constantFrom('"a"', "'a'", '1e3', '0x10', 'true', '--', '-l', '', '__proto__'),
);

test('any value and any operand come through unchanged', () => {
  fc.assert(
    fc.property(tricky, fc.array(tricky), (value, operands) => {
      expect(parse(['-c', value, `--ignore=${value}`, '--', ...operands])).toMatchObject({
        options: { format: value, ignore: [value] },
        operands,
      });
    }),
  );
});

test('any command line is read, or refused in one printable line', () => {
  const words = fc.string({
    unit: fc.constantFrom('-', '--', '=', 'l', 'c', 'co', 'sort', '1', '\n', '\xff', 'constructor'),
  });
  const share = acceptedShare(fc.array(words), parse, {
    accepted({ operands, optionsInOrder }, argv) {
      expect(argv).toEqual(expect.arrayContaining(operands));
      if (optionsInOrder.length === 0) expect(operands.length).toBeGreaterThanOrEqual(argv.length - 1);
    },
    refused(error, argv) {
      expect(error).toBeInstanceOf(UsageError);
      expect(error.message).toMatch(/^[ -~]+$/);
      expect(argv.some((word) => word.startsWith('-'))).toBe(true);
    },
  });
  expect(share).toBeGreaterThan(0.3);
});
