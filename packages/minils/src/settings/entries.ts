import { type ByteString, b } from '@tools/core/bytes';
import { parseCount } from '@tools/core/cli';
import type { Arguments } from '../flags.ts';

export interface EntrySettings {
  /** Which names to list: no dot files (`visible`), dot files except `.` and `..` (`hidden`), or `all`. */
  readonly show: 'visible' | 'hidden' | 'all';
  /** Glob patterns for the names to omit, from `-I`, `-B` and `--hide`. */
  readonly ignored: readonly ByteString[];
  readonly gitIgnore: boolean;
  readonly onlyDirectories: boolean;
  readonly follow: 'never' | 'directory-operands' | 'operands' | 'always';
  /** How many levels below an operand to list: 0 for `-d`, 1 by default, and `--depth` or Infinity when recursive. */
  readonly depth: number;
  readonly recursive: boolean;
  readonly tree: boolean;
}

/**
 * Builds the settings that select which entries are listed. `showsLinks` is true if the output marks symbolic links
 * (`-l` or `-F`); by default an operand that is a link is then not followed, except in a tree.
 */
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
