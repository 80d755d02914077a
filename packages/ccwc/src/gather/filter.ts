/**
 * Implements ccwc's `--include`, `--exclude` and `--exclude-dir`. A glob matches everything that it would in GNU grep,
 * and may also contain braces and slashes.
 *
 * A glob with a slash is matched against the file's path. The match may start at any component of the operand, or
 * directly below the operand. So under `ccwc -r work/app`, the globs `work/app/src/lib`, `app/src/lib` and `src/lib`
 * all match `work/app/src/lib`, and none of them matches `work/app/vendor/src/lib`.
 */
import { type ByteString, b } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import type { Context } from '@tools/core/cli';
import { baseName, type Platform, pathComponents, patternVariants, resolvePath, rootOf } from '@tools/core/path';
import {
  expandBraces,
  type FilteredFile,
  GLOBSTAR,
  grepGlobs,
  matchSegments,
  type NameFilter,
  type NameRules,
  nameFilter,
  wildcard,
} from '@tools/core/pattern';
import { ancestorKeys, pathKey, type Visit } from '@tools/core/walk';

type FileTest = (file: FilteredFile) => boolean;

export function fileFilter(rules: NameRules, context: Context): NameFilter {
  const { locale, platform } = context;
  const asInGrep = grepGlobs(locale.utf8, platform);
  const componentsOf = memoize((path: ByteString) => pathComponents(path, platform), { maxSize: 1 });
  return nameFilter(rules, (glob, isForDirectories) => {
    // Try the unexpanded glob as well as its brace expansions, because a file may really be named `{a,b}`.
    const alternatives = patternVariants(glob, platform).flatMap((variant) => [
      ...new Set([variant, ...context.orExit(glob, () => expandBraces(variant))]),
    ]);
    const tests = alternatives.flatMap((each) => [
      asInGrep(each, isForDirectories),
      ...pathTest(
        isForDirectories ? each.replace(/(?<=.)(?:\/\*\*)?\/*$/, '') : withFilesBelow(each),
        componentsOf,
        context,
      ),
    ]);
    return (file) => tests.some((matches) => matches(file));
  });
}

/** Returns the test that -r applies to each entry: only regular files and directories that pass `filter` are kept. */
export function foundFileTest(filter: NameFilter): Visit {
  return (entry) => (entry.type === 'file' || entry.type === 'directory') && filter(entry, entry.type === 'directory');
}

/**
 * Applies `--exclude-dir` to the matches of a glob operand. For example, `src/**` matches both `src/lib` and
 * `src/lib/b.ts`. With `-r --exclude-dir=lib`, this removes `src/lib/b.ts`, because it is inside an excluded match.
 */
export function outsideExcluded(
  matches: readonly ByteString[],
  filter: NameFilter,
  platform: Platform,
): readonly ByteString[] {
  const excluded = new Set(
    matches.filter((path) => !filter({ path, name: baseName(path, platform) }, true)).map(pathKey),
  );
  if (excluded.size === 0) return matches;
  return matches.filter((path) => !ancestorKeys(pathKey(path)).some((key) => excluded.has(key)));
}

/**
 * Rewrites an `--include` or `--exclude` glob that names a directory so that it matches the files inside. `dist/` then
 * matches all files below any directory named `dist`, and `src/**` all files below `src`.
 */
function withFilesBelow(glob: ByteString): ByteString {
  if (glob.endsWith('/**')) return b`${glob}/*`;
  if (!glob.endsWith('/')) return glob;
  return glob.slice(0, -1).includes('/') ? b`${glob}**/*` : b`**/${glob}**/*`;
}

/**
 * Compiles a glob that contains a slash into a test of file paths, returned as a list of one. Returns an empty list for
 * a glob without a slash, which is matched against file names instead.
 */
function pathTest(
  glob: ByteString,
  componentsOf: (path: ByteString) => ByteString[],
  { locale: { utf8 }, platform, host }: Context,
): FileTest[] {
  if (!glob.includes('/')) return [];
  const segments = pathComponents(glob, 'linux').map((name) =>
    name === '**' ? GLOBSTAR : { test: wildcard(name, { utf8 }) },
  );
  if (rootOf(glob, platform) !== '') {
    const cwd = host.cwd();
    return [({ path }) => matchSegments(segments, pathComponents(resolvePath(cwd, path, platform), platform))];
  }
  // `--exclude=build/`, which arrives here as `**/build/**/*`, must not exclude everything in `ccwc -r build/app`. So
  // for a file that -r found, `build` may match only the operand's last component or a directory below it. `namesAbove`
  // is how many of the operand's components the glob may use: 1 for `**/build/**/*`, and 2 for `**/a/b/**/*`.
  const namesAbove = /^\*\*\/.*\/\*\*\/\*$/s.test(glob) ? segments.length - 3 : Number.POSITIVE_INFINITY;
  return [
    ({ path, name, depth = 1 }) => {
      const names = componentsOf(path);
      const [first, last] = [
        name === undefined ? 0 : Math.max(0, names.length - depth - namesAbove),
        names.length - depth,
      ];
      for (let start = first; start <= last; start++) if (matchSegments(segments, names.slice(start))) return true;
      return false;
    },
  ];
}
