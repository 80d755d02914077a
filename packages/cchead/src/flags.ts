import { type ByteString, b } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import { COUNT_NOTE, HEADER_FLAGS } from '@tools/core/head-tail';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cchead',
  version,
  description,
  usage: '[FLAG]... [FILE]...',
  notes: [
    'Reads standard input if FILE is - or is omitted. As the first argument, -NUM is short for -n NUM.',
    COUNT_NOTE,
  ],
  flags: [
    group('How much', {
      lines: {
        short: 'n',
        value: '[-]NUM',
        sets: { unit: 'lines' },
        help: 'print the first NUM lines (default 10); with -n -NUM, all but the last NUM lines',
      },
      bytes: {
        short: 'c',
        value: '[-]NUM',
        sets: { unit: 'bytes' },
        help: 'print the first NUM bytes; with -c -NUM, all but the last NUM bytes',
      },
    }),
    group('Output', HEADER_FLAGS),
  ],
  rewrite: (argv) => argv.flatMap((argument, index) => (index === 0 ? fromOldSyntax(argument) : argument)),
  examples: [
    ['cchead -n 3 "logs/*.log"', 'the first three lines of each log'],
    ['cchead -n -1 table.csv', 'all but the last line'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/**
 * Converts head's obsolete `-NUM` syntax to ordinary flags. Any other argument is returned unchanged.
 *
 *   -5      gives  -n 5
 *   -5c     gives  -c 5
 *   -2kq    gives  -c 2k -q
 */
function fromOldSyntax(argument: ByteString): ByteString[] {
  const [, count, letters = ''] = /^-(\d+)([bckmlqvz]*)$/.exec(argument) ?? [];
  if (count === undefined) return [argument];
  const unit = letters.match(/[bckml]/g)?.at(-1) ?? 'l';
  const multiplier =
    letters
      .match(/[bckm]/g)
      ?.at(-1)
      ?.replace('c', '') ?? '';
  return [
    unit === 'l' ? b`-n` : b`-c`,
    count.concat(multiplier),
    ...(letters.match(/[qvz]/g) ?? []).map((letter) => b`-${letter}`),
  ];
}
