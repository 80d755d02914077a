import { type ByteString, b } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import { COUNT_NOTE, HEADER_FLAGS } from '@tools/core/head-tail';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'cctail',
  version,
  description,
  usage: '[FLAG]... [FILE]...',
  notes: [
    'With no FILE, or for -, reads standard input. Before a single FILE, -NUM and +NUM mean -n NUM and -n +NUM.',
    COUNT_NOTE,
  ],
  flags: [
    group('How much', {
      lines: {
        short: 'n',
        value: '[+]NUM',
        sets: { unit: 'lines' },
        help: 'start NUM lines before the end (default 10); +NUM starts at line NUM',
      },
      bytes: {
        short: 'c',
        value: '[+]NUM',
        sets: { unit: 'bytes' },
        help: 'start NUM bytes before the end; +NUM starts at byte NUM',
      },
    }),
    group('Following', {
      follow: {
        short: 'f',
        value: 'HOW',
        implied: 'descriptor',
        choices: ['descriptor', 'name'],
        help: 'keep printing data as it is appended',
        details:
          'By default the open file is followed, through renames and truncation. With name, the name is opened again when it leads to another file. If a regular file is replaced by a symbolic link, the target of that is not read.',
      },
      retry: { help: 'keep trying a file that cannot be opened' },
      F: {
        sets: { follow: 'name', missing: 'await' },
        help: 'follow a name through log rotation (--follow=name --retry)',
      },
      'sleep-interval': { short: 's', value: 'SECONDS', help: 'poll every SECONDS seconds (default 0.1)' },
      debug: { help: 'report on standard error how files are followed' },
      pid: {
        value: 'PID',
        repeats: true,
        help: 'stop following once process PID has ended',
        details: 'If it is given several times, all of the processes must have ended.',
      },
    }),
    group('Output', HEADER_FLAGS),
    group('Accepted for compatibility', {
      'max-unchanged-stats': { value: 'N', help: 'has no effect: -F checks the name at every poll' },
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['cctail -n +2 table.csv', 'all but the first line'],
    ['cctail -F server.log', 'watch a log, even when it is rotated'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/** `-5`, `+5`, `-5c` or `-20f`, when at most one file follows. */
function fromOldSyntax(argv: readonly ByteString[]): readonly ByteString[] {
  const [first = '', ...rest] = argv;
  const hasOneFile = rest[0] === '--' ? rest.length <= 2 : rest.length <= 1 && !/^-./.test(rest[0] ?? '');
  const [, sign, digits, unit, follows] = /^([+-])(\d*)([bcl]?)(f?)$/.exec(first) ?? [];
  if (!hasOneFile || !sign || first === '-' || first === '-c') return argv;
  const count = b`${sign}${digits || 10}${unit === 'b' ? unit : ''}`;
  return [unit === 'b' || unit === 'c' ? b`-c` : b`-n`, count, ...(follows ? [b`-f`] : []), ...rest];
}
