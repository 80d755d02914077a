import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, extensions, GIT_IGNORE_FLAG, group, JSON_FLAGS } from '@tools/core/cli';
import { description, version } from '../package.json';
import { endOfPrimary } from './primaries/table.ts';

export const command = defineCommand({
  name: 'ccfind',
  version,
  description,
  usage: '[FLAG]... [PATH]... [EXPRESSION]',
  notes: [
    'Looks at each PATH, the current directory by default, and all below it. Without an action, prints what the EXPRESSION is true of.',
    'Tests: -name -iname -path -ipath -lname GLOB, -regex -iregex PATTERN, -type -xtype [fdlpscb], -size N[cwbkMG], -empty, ' +
      '-perm [-/]MODE, -user -group NAME, -uid -gid -links -inum N, -nouser, -nogroup, -mtime -atime -ctime DAYS, ' +
      '-mmin -amin -cmin MINUTES, -newer -anewer -cnewer FILE, -readable, -writable, -executable, -true, -false. ' +
      'For a number, +N means more and -N less.',
    'Actions: -print, -print0, -printf FORMAT, -prune, -quit, -delete, -exec COMMAND ; and -exec COMMAND {} +.',
    'Options: -maxdepth N, -mindepth N, -depth, -xdev, -regextype TYPE. Operators, tightest first: ( ), !, -a, -o and a comma.',
  ],
  flags: [
    group('Links', {
      P: { sets: { follow: 'never' }, help: 'never follow links (the default)' },
      H: { sets: { follow: 'operands' }, help: 'follow a link that is a PATH' },
      L: { sets: { follow: 'always' }, help: 'follow every link' },
    }),
    extensions('Beyond find', { ...GIT_IGNORE_FLAG, ...JSON_FLAGS }),
  ],
  rewrite: separateExpression,
  examples: [
    ['ccfind src -name "*.ts" -mtime -7', 'sources changed this week'],
    ['ccfind . -name "*.tmp" -delete', 'clean up'],
    ['ccfind --git-ignore --jsonl -type f', "a project's files, as JSON"],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/** Letters count as flags only at the start. Long flags may stand anywhere but among a primary's own arguments. */
function separateExpression(argv: readonly ByteString[]): ByteString[] {
  const flags: ByteString[] = [];
  const rest: ByteString[] = [];
  for (let index = 0; index < argv.length; ) {
    const argument = argv[index] ?? '';
    const end = endOfPrimary(argv, index);
    if (/^-(help|version)$/.test(argument)) flags.push(`-${argument}`);
    else if (/^--./.test(argument) || (rest.length === 0 && /^-[HLPV]$/.test(argument))) flags.push(argument);
    else if (argument !== '--' || rest.length > 0) rest.push(...argv.slice(index, end));
    index = end;
  }
  return [...flags, '--', ...rest];
}
