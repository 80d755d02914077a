import type { ByteString } from '@tools/core/bytes';
import { baseName, type Platform, parentOf, withoutTrailingSeparators } from '@tools/core/path';
import type { VisitedDirectory } from '@tools/core/walk';
import type { Settings } from '../settings.ts';

/**
 * Returns the name of the `--group-by` row that a file belongs to. `foundIn` is the directory in which -r found the
 * file, or undefined if the file was an operand.
 */
export type GroupOf = (path: ByteString, foundIn: VisitedDirectory | undefined) => ByteString;

export function grouping(groupBy: NonNullable<Settings['groupBy']>, platform: Platform): GroupOf {
  if (groupBy === 'extension') return (path) => extensionOf(baseName(path, platform));
  return (path, foundIn) => {
    if (foundIn) return topDirectoryOf(foundIn, platform);
    return path === '-' ? path : parentOf(path, platform);
  };
}

/** Returns a file name's last extension with its dot: `.ts` for `a.d.ts`, but empty for `Makefile` or `.gitignore`. */
function extensionOf(name: ByteString): ByteString {
  const dot = name.lastIndexOf('.');
  return dot > 0 && dot < name.length - 1 ? name.slice(dot) : '';
}

/**
 * Returns the `--group-by=directory` row for the files in a directory. Under `ccwc -r src`, files in `src/lib/deep`
 * belong to `src/lib`, and files directly in `src` belong to `src`.
 */
function topDirectoryOf({ root, prefix, depth }: VisitedDirectory, platform: Platform): ByteString {
  if (depth === 0) return withoutTrailingSeparators(root, platform) || '.';
  return prefix.slice(0, prefix.indexOf('/', root.length + 1));
}
