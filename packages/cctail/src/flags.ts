import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, badValue, defineCommand, group, parseCount } from '@tools/core/cli';
import { COUNT_NOTE, HEADER_FLAGS } from '@tools/core/excerpt';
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
        help: 'the last NUM lines, 10 by default; with +, from line NUM on',
      },
      bytes: { short: 'c', value: '[+]NUM', sets: { unit: 'bytes' }, help: 'the same, in bytes' },
    }),
    group('Following', {
      follow: {
        short: 'f',
        value: 'HOW',
        implied: 'descriptor',
        choices: ['descriptor', 'name'],
        help: 'go on printing what is added',
      },
      retry: { help: 'wait for a file that cannot be opened' },
      F: { sets: { follow: 'name', missing: 'await' }, help: 'follow a name through rotation: --follow=name --retry' },
      'sleep-interval': { short: 's', value: 'SECONDS', help: 'the pause between looks; 0.1 by default' },
      debug: { help: 'say on standard error how files are followed' },
      pid: { value: 'PID', repeats: true, help: 'stop once this process has ended' },
    }),
    group('Output', HEADER_FLAGS),
    group('Unlisted', {
      'max-unchanged-stats': { value: 'N' },
    }),
  ],
  rewrite: fromOldSyntax,
  examples: [
    ['cctail -n +2 table.csv', 'all but the first line'],
    ['cctail -F server.log', 'watch a log, even when it is rotated'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

export interface Following {
  readonly byName: boolean;
  readonly retries: boolean;
  readonly intervalMs: number;
  readonly pids: readonly number[];
}

export function toFollowing({ options }: Arguments): Following | undefined {
  const seconds = options['sleep-interval'] ?? '0.1';
  if (!/^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(seconds))
    throw badValue('--sleep-interval', seconds, 'a number of seconds');
  const pids = (options.pid ?? []).map((pid) => parseCount('--pid', pid));
  const retries = options.retry === true || options.missing !== undefined;
  return options.follow && { byName: options.follow === 'name', retries, intervalMs: Number(seconds) * 1000, pids };
}

/** `-5`, `+5`, `-5c` or `-20f`, when at most one file follows. */
function fromOldSyntax(argv: readonly ByteString[]): readonly ByteString[] {
  const [first = '', ...rest] = argv;
  const hasOneFile = rest[0] === '--' ? rest.length <= 2 : rest.length <= 1 && !/^-./.test(rest[0] ?? '');
  const [, sign, digits, unit, follows] = /^([+-])(\d*)([bcl]?)(f?)$/.exec(first) ?? [];
  if (!hasOneFile || !sign || first === '-' || first === '-c') return argv;
  const count = `${sign}${digits || 10}${unit === 'b' ? 'b' : ''}`;
  return [unit === 'b' || unit === 'c' ? '-c' : '-n', count, ...(follows ? ['-f'] : []), ...rest];
}
