import { type ByteString, b } from '@tools/core/bytes';
import { parseCount } from '@tools/core/cli';
import type { Arguments } from '../flags.ts';

export interface EntrySettings {
  /**
   * Whether to list dot files: `visible` omits them, `hidden` (`-A`) lists them, and `all` (`-a`) adds `.` and `..`.
   */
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
 * Builds the settings that select which entries are listed.
 *
 * `showsLinks` is true with `-l` or `-F`. A symbolic link named on the command line is then shown as a link by default,
 * instead of being followed. `--tree` still follows a link to a directory.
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
