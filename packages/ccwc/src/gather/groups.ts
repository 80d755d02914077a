import type { ByteString } from '@tools/core/bytes';
import { baseName, type Platform, parentOf, withoutTrailingSeparators } from '@tools/core/path';
import type { VisitedDirectory } from '@tools/core/walk';
import type { Settings } from '../settings.ts';

/** `level` is the directory in which a walk found the file. */
export type GroupOf = (path: ByteString, level: VisitedDirectory | undefined) => ByteString;

export function grouping(groupBy: NonNullable<Settings['groupBy']>, platform: Platform): GroupOf {
  if (groupBy === 'extension') return (path) => extensionOf(baseName(path, platform));
  return (path, level) => {
    if (level) return topDirectoryOf(level, platform);
    return path === '-' ? path : parentOf(path, platform);
  };
}

/** With its dot, or empty. The dot that hides a file starts none. */
function extensionOf(name: ByteString): ByteString {
  const dot = name.lastIndexOf('.');
  return dot > 0 && dot < name.length - 1 ? name.slice(dot) : '';
}

/** The one directly below the operand, or the operand for its own files. */
function topDirectoryOf({ root, prefix, depth }: VisitedDirectory, platform: Platform): ByteString {
  if (depth === 0) return withoutTrailingSeparators(root, platform) || '.';
  return prefix.slice(0, prefix.indexOf('/', root.length + 1));
}
