import type { ByteString } from '@tools/core/bytes';
import { lineEndOf, parseCount } from '@tools/core/cli';
import { type LineEnd, UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import type { Arguments } from './flags.ts';

export interface Comparison {
  readonly ignoresCase: boolean;
  readonly skippedFields: number;
  readonly skippedChars: number;
  readonly comparedChars: number;
}

export interface Settings extends Comparison {
  readonly input: ByteString;
  readonly output: ByteString;
  readonly lineEnd: LineEnd;
  readonly counts: boolean;
  /** Whether to print lines that are not repeated. False with -d or -D. */
  readonly printsSingles: boolean;
  /** Whether to print one line for each run of two or more equal lines. False with -u. */
  readonly printsRepeated: boolean;
  /** Whether to print the remaining lines of each run of equal lines. True with -D or `--group`. */
  readonly printsCopies: boolean;
  /** Where to print empty lines around the runs of equal lines. */
  readonly gaps: 'none' | 'separate' | 'prepend' | 'append' | 'both';
}

export function toSettings({ options, operands }: Arguments): Settings {
  const { count, repeated, unique, group, 'all-repeated': allRepeated } = options;
  const [input = '-', output = '-', excess] = operands;
  if (excess !== undefined)
    throw new UsageError(`${quoteValue(excess)}: unexpected argument; give at most one input file and one output file`);
  if (group && (count || repeated || unique || allRepeated))
    throw new UsageError('--group: cannot be used with -c, -d, -D or -u');
  if (allRepeated && count) throw new UsageError('-D: cannot be used with -c');
  const number = (flag: 'skip-fields' | 'skip-chars' | 'check-chars', fallback: number): number =>
    options[flag] === undefined ? fallback : parseCount(`--${flag}`, options[flag]);
  return {
    input,
    output,
    lineEnd: lineEndOf(options),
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
