/**
 * ccwc's `--include`, `--exclude` and `--exclude-dir`. They match whatever grep's do, and also take braces and paths.
 *
 * A glob with a slash is matched against the path, starting at the operand's first name, at any later one, or just below
 * the operand. So under `ccwc -r work/app`, the globs `work/app/src/lib`, `app/src/lib` and `src/lib` all match
 * `work/app/src/lib`, and none of them matches `work/app/vendor/src/lib`.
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
  const namesIn = memoize((path: ByteString) => pathComponents(path, platform), { maxSize: 1 });
  return nameFilter(rules, (glob, isForDirectories) => {
    // The glob itself stays among its alternatives, since a name may hold braces.
    const alternatives = patternVariants(glob, platform).flatMap((reading) => [
      ...new Set([reading, ...context.orExit(glob, () => expandBraces(reading))]),
    ]);
    const tests = alternatives.flatMap((each) => [
      asInGrep(each, isForDirectories),
      ...pathTest(
        isForDirectories ? each.replace(/(?<=.)(?:\/\*\*)?\/*$/, '') : withFilesBelow(each),
        namesIn,
        context,
      ),
    ]);
    return (file) => tests.some((matches) => matches(file));
  });
}

/** Makes the test of whether a walk counts a file, or enters a directory, that it has found. */
export function foundFileTest(filter: NameFilter): Visit {
  return (entry) => (entry.type === 'file' || entry.type === 'directory') && filter(entry, entry.type === 'directory');
}

/** Under -r, a glob's matches less those inside another match that `--exclude-dir` leaves out. */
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

/** In a glob for files, `dist/` means all the files below any `dist`, and `src/**` all those below `src`. */
function withFilesBelow(glob: ByteString): ByteString {
  if (glob.endsWith('/**')) return b`${glob}/*`;
  if (!glob.endsWith('/')) return glob;
  return glob.slice(0, -1).includes('/') ? b`${glob}**/*` : b`**/${glob}**/*`;
}

/** The test of a path against a glob, in a list. The list is empty for a glob without a slash, which matches names. */
function pathTest(
  glob: ByteString,
  namesIn: (path: ByteString) => ByteString[],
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
  // A glob such as `**/build/**/*` must not empty a project that merely lies below a directory named build.
  // So its fixed names, all but the three wildcards, may reach back only as far as the operand's last name.
  const namesAbove = /^\*\*\/.*\/\*\*\/\*$/s.test(glob) ? segments.length - 3 : Number.POSITIVE_INFINITY;
  return [
    ({ path, name, depth = 1 }) => {
      const names = namesIn(path);
      const [first, last] = [
        name === undefined ? 0 : Math.max(0, names.length - depth - namesAbove),
        names.length - depth,
      ];
      for (let start = first; start <= last; start++) if (matchSegments(segments, names.slice(start))) return true;
      return false;
    },
  ];
}
