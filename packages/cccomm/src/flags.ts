import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, extensions, group, lineEndOf, ZERO_TERMINATED_FLAG } from '@tools/core/cli';
import { type LineEnd, UsageError } from '@tools/core/io';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cccomm',
  version,
  description,
  usage: '[FLAG]... FILE1 FILE2',
  notes: [
    'Prints three columns: lines only in FILE1, lines only in FILE2, and lines in both. Either FILE may be - for standard input.',
  ],
  flags: [
    group('Output', {
      1: { sets: { first: 'omit' }, help: 'leave out lines only in FILE1' },
      2: { sets: { second: 'omit' }, help: 'leave out lines only in FILE2' },
      3: { sets: { both: 'omit' }, help: 'leave out lines in both' },
      total: { help: 'end with the number of lines in each column' },
      'output-delimiter': { value: 'TEXT', repeats: true, help: 'what parts the columns; a tab by default' },
    }),
    group('Input', {
      'check-order': { sets: { order: 'strict' }, help: 'stop at the first line that is out of order' },
      'nocheck-order': { sets: { order: 'unchecked' }, help: 'never check the order' },
      ...ZERO_TERMINATED_FLAG,
    }),
    extensions('Beyond comm', {
      'ignore-case': { short: 'i', help: 'ignore case, in files sorted as by sort -f' },
    }),
  ],
  examples: [
    ['cccomm -12 a.txt b.txt', 'lines in both files'],
    ['cccomm -23 a.txt b.txt', 'lines only in the first'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Settings {
  /** What goes before a line of each column; undefined for a column that is left out. */
  readonly indents: ReadonlyArray<ByteString | undefined>;
  readonly delimiter: ByteString;
  readonly total: boolean;
  /** By default, order matters only once the files have differed. */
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
