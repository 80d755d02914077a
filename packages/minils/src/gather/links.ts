import type { ByteString } from '@tools/core/bytes';
import { attempt, errorCode } from '@tools/core/io';
import { baseName, type Platform, parentOf, resolvePath } from '@tools/core/path';
import { type FileInfo, readLink, realPath, statPath } from '@tools/core/stat';
import type { Settings } from '../settings.ts';

const MAX_LINK_DEPTH = 40;

/**
 * Stats a command-line operand. In the default mode, `directory-operands`, a symbolic link is followed only if it
 * points to a directory.
 */
export function statOperand(path: ByteString, follow: Settings['follow']): FileInfo {
  if (follow !== 'directory-operands') return statPath(path, follow !== 'never');
  try {
    const info = statPath(path, true);
    if (info.type === 'directory') return info;
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ELOOP') throw error;
  }
  return statPath(path, false);
}

/**
 * Resolves the symbolic links in `path`. Unlike `realPath`, it accepts a broken link and returns the missing target.
 */
export function resolveLinks(path: ByteString, platform: Platform, linksLeft: number = MAX_LINK_DEPTH): ByteString {
  const real = attempt(() => realPath(path));
  const parent = parentOf(path, platform);
  if (real !== undefined || parent === path) return real ?? path;
  const target = linksLeft > 0 ? attempt(() => readLink(path)) : undefined;
  const resolved = resolvePath(resolveLinks(parent, platform, 0), target || baseName(path, platform), platform);
  return target ? resolveLinks(resolved, platform, linksLeft - 1) : resolved;
}
