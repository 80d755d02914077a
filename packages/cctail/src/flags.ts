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
    'Reads standard input if FILE is - or is not given. With at most one FILE, a first argument of -NUM means -n NUM, and +NUM means -n +NUM.',
    COUNT_NOTE,
  ],
  flags: [
    group('How much', {
      lines: {
        short: 'n',
        value: '[+]NUM',
        sets: { unit: 'lines' },
        help: 'print the last NUM lines (default 10); with +NUM, print from line NUM on',
      },
      bytes: {
        short: 'c',
        value: '[+]NUM',
        sets: { unit: 'bytes' },
        help: 'print the last NUM bytes; with +NUM, print from byte NUM on',
      },
    }),
    group('Following', {
      follow: {
        short: 'f',
        value: 'HOW',
        implied: 'descriptor',
        choices: ['descriptor', 'name'],
        help: 'keep printing data as it is appended to the file',
        details:
          'With descriptor, the default, cctail keeps reading the file that it opened, even if that file is renamed or truncated. With name, cctail reopens FILE whenever another file takes that name, as happens when a log is rotated. If a regular file is replaced by a symbolic link, the link is not followed.',
      },
      retry: { help: 'keep trying to open a missing or unreadable file (needs -f)' },
      F: {
        sets: { follow: 'name', missing: 'await' },
        help: 'follow a file by name, even when it is rotated (--follow=name --retry)',
      },
      'sleep-interval': {
        short: 's',
        value: 'SECONDS',
        help: 'check followed files for new data every SECONDS seconds (default 0.1)',
      },
      debug: { help: 'report on standard error how files are followed' },
      pid: {
        value: 'PID',
        repeats: true,
        help: 'stop following once process PID has ended',
        details: 'If --pid is given more than once, cctail stops when all of the processes have ended.',
      },
    }),
    group('Output', HEADER_FLAGS),
    group('Accepted for compatibility', {
      'max-unchanged-stats': {
        value: 'N',
        help: 'has no effect: each time -F looks for new data, it also checks whether the file was replaced',
      },
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['cctail -n +2 table.csv', 'print all but the first line'],
    ['cctail -F server.log', 'watch a log, even when it is rotated'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/**
 * Rewrites an obsolete first argument such as `-5`, `+5`, `-5c` or `-20f` into flags: `-20f` becomes `-n -20 -f`. As in
 * GNU tail, the old syntax is recognised only if at most one file follows.
 */
function fromOldSyntax(argv: readonly ByteString[]): readonly ByteString[] {
  const [first = '', ...rest] = argv;
  const hasOneFile = rest[0] === '--' ? rest.length <= 2 : rest.length <= 1 && !/^-./.test(rest[0] ?? '');
  const [, sign, digits, unit, follows] = /^([+-])(\d*)([bcl]?)(f?)$/.exec(first) ?? [];
  if (!hasOneFile || !sign || first === '-' || first === '-c') return argv;
  const count = b`${sign}${digits || 10}${unit === 'b' ? unit : ''}`;
  return [unit === 'b' || unit === 'c' ? b`-c` : b`-n`, count, ...(follows ? [b`-f`] : []), ...rest];
}
