import type { ByteString } from '@tools/core/bytes';
import { lineEndOf } from '@tools/core/cli';
import { type LineEnd, UsageError } from '@tools/core/io';
import type { Arguments } from './flags.ts';

export interface Settings {
  readonly operands: readonly ByteString[];
  /**
   * The delimiters to print before a line in each of the three columns. Undefined for a column that -1, -2 or -3 omits.
   */
  readonly indents: ReadonlyArray<ByteString | undefined>;
  readonly delimiter: ByteString;
  readonly total: boolean;
  /**
   * How to check that the input is sorted. `lenient`, the default, starts checking after the first line that is in only
   * one file. `strict` is `--check-order`, and `unchecked` is `--nocheck-order`.
   */
  readonly order: 'strict' | 'lenient' | 'unchecked';
  readonly ignoresCase: boolean;
  readonly lineEnd: LineEnd;
}

export function toSettings({ options, operands }: Arguments): Settings {
  if (operands.length !== 2) throw new UsageError(`needs two files, not ${operands.length}`);
  const [given = '\t', conflicting] = new Set(options['output-delimiter']);
  if (conflicting !== undefined) throw new UsageError('--output-delimiter: given twice, with different values');
  const delimiter = given || '\0';
  const shown = [options.first, options.second, options.both].map((omitted) => !omitted);
  return {
    operands,
    indents: shown.map((isShown, column) =>
      isShown ? delimiter.repeat(shown.slice(0, column).filter(Boolean).length) : undefined,
    ),
    delimiter,
    total: options.total ?? false,
    order: options.order ?? 'lenient',
    ignoresCase: options['ignore-case'] ?? false,
    lineEnd: lineEndOf(options),
  };
}
