import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group, parseCount, ZERO_TERMINATED_FLAG } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccuniq',
  version,
  description,
  usage: '[FLAG]... [INPUT [OUTPUT]]',
  notes: ['Only neighbouring lines are compared. With no INPUT, or for -, reads standard input.'],
  flags: [
    group('What to print', {
      count: { short: 'c', help: 'put the length of its run before each line' },
      repeated: { short: 'd', help: 'only lines that repeat, once each' },
      'all-repeated': {
        short: 'D',
        value: 'GAPS',
        implied: 'none',
        choices: ['none', 'prepend', 'separate'],
        help: 'only lines that repeat, every copy',
      },
      unique: { short: 'u', help: 'only lines that do not repeat' },
      group: {
        value: 'GAPS',
        implied: 'separate',
        choices: ['separate', 'prepend', 'append', 'both'],
        help: 'every line, with empty lines around runs',
      },
    }),
    group('What to compare', {
      'ignore-case': { short: 'i', help: 'take capital and small ASCII letters for the same' },
      'skip-fields': { short: 'f', value: 'N', digits: true, help: 'not the first N fields' },
      'skip-chars': { short: 's', value: 'N', help: 'not the next N characters' },
      'check-chars': { short: 'w', value: 'N', help: 'at most N characters' },
      ...ZERO_TERMINATED_FLAG,
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['ccuniq -c sorted.txt', 'count each line'],
    ['ccuniq -d -f 1 log.txt', 'lines that repeat but for their first field'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Comparison {
  readonly ignoresCase: boolean;
  readonly skippedFields: number;
  readonly skippedChars: number;
  readonly comparedChars: number;
}

export interface Settings extends Comparison {
  readonly input: ByteString;
  readonly output: ByteString;
  readonly counts: boolean;
  readonly printsSingles: boolean;
  /** Of a run, one line stands for all; the others are its copies. */
  readonly printsRepeated: boolean;
  readonly printsCopies: boolean;
  readonly gaps: 'none' | 'separate' | 'prepend' | 'append' | 'both';
}

export function toSettings({ options, operands }: Arguments): Settings {
  const { count, repeated, unique, group, 'all-repeated': allRepeated } = options;
  const [input = '-', output = '-', excess] = operands;
  if (excess !== undefined) throw new UsageError(`${quoteValue(excess)}: one operand too many`);
  if (group && (count || repeated || unique || allRepeated))
    throw new UsageError('--group: cannot be used with -c, -d, -D or -u');
  if (allRepeated && count) throw new UsageError('-D: cannot be used with -c');
  const number = (flag: 'skip-fields' | 'skip-chars' | 'check-chars', fallback: number): number =>
    options[flag] === undefined ? fallback : parseCount(`--${flag}`, options[flag]);
  return {
    input,
    output,
    counts: count ?? false,
    printsSingles: !repeated && !allRepeated,
    printsRepeated: !unique,
    printsCopies: (group ?? allRepeated) !== undefined,
    gaps: group ?? allRepeated ?? 'none',
    ignoresCase: options['ignore-case'] ?? false,
    skippedFields: number('skip-fields', 0),
    skippedChars: number('skip-chars', 0),
    comparedChars: number('check-chars', Number.POSITIVE_INFINITY),
  };
}

/** `+N` means `-s N`, unless it is the value of the flag before it or follows `--`. */
function fromOldSyntax(argv: readonly ByteString[]): ByteString[] {
  const flagsEnd = [...argv, '--'].indexOf('--');
  const isValue = (index: number): boolean => /^(-[a-zD]*[fsw]|--(sk|ch)[^=]*)$/.test(argv[index - 1] ?? '');
  return argv.map((argument, index) =>
    index < flagsEnd && !isValue(index) ? argument.replace(/^\+(\d+)$/, '-s$1') : argument,
  );
}
