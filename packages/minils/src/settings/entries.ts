import { type ByteString, b } from '@tools/core/bytes';
import { parseCount } from '@tools/core/cli';
import type { Arguments } from '../flags.ts';

export interface EntrySettings {
  readonly show: 'visible' | 'hidden' | 'all';
  /** Patterns of names to omit. */
  readonly ignored: readonly ByteString[];
  readonly gitIgnore: boolean;
  readonly onlyDirectories: boolean;
  readonly follow: 'never' | 'directory-operands' | 'operands' | 'always';
  /** How many levels below an operand are listed: 0 for `-d`, 1 as a rule. */
  readonly depth: number;
  readonly recursive: boolean;
  readonly tree: boolean;
}

/** `showsLinks` is whether the output would show that an operand is a link, which is then not followed. */
export function entrySettings({ options }: Arguments, showsLinks: boolean): EntrySettings {
  const tree = options.tree ?? (options.depth !== undefined && !options.recursive);
  const recursive = tree || options.recursive === true;
  const maxDepth = options.depth === undefined ? Number.POSITIVE_INFINITY : parseCount('--depth', options.depth);
  const depth = recursive ? maxDepth : 1;
  return {
    show: tree && options.show === 'all' ? 'hidden' : (options.show ?? 'visible'),
    ignored: ignoredPatterns(options),
    gitIgnore: options['git-ignore'] ?? false,
    onlyDirectories: options['only-dirs'] ?? false,
    follow: options.follow ?? (options.directory || (showsLinks && !tree) ? 'never' : 'directory-operands'),
    depth: options.directory ? 0 : depth,
    recursive,
    tree,
  };
}

function ignoredPatterns({
  ignore = [],
  hide = [],
  show,
  'ignore-backups': ignoresBackups,
}: Arguments['options']): ByteString[] {
  return [...ignore, ...(ignoresBackups ? [b`*~`, b`.*~`] : []), ...(show ? [] : hide)];
}
