import { type ByteString, b } from '@tools/core/bytes';
import type { Host } from '@tools/core/cli';
import { attempt } from '@tools/core/io';
import { baseName, isNullDevice, isSeparator, resolvePath, systemName, throughLastDotDot } from '@tools/core/path';
import { realPath } from '@tools/core/stat';

export interface Location {
  readonly name: ByteString;
  readonly absolutePath: ByteString;
}

export type Locator = (path: ByteString) => Location;

/** Matches a simple file name, with no separator, colon or leading dot, which needs no path resolution. */
const BARE_NAME = /^[^./\\:][^/\\:]*$/;

/**
 * Returns a function that finds a file's base name and absolute path. On Windows, it handles drives and network shares.
 * On Unix, it treats `link/..` as the parent of the link's target, as the operating system does.
 */
export function locatorFor({ platform, cwd }: Pick<Host, 'platform' | 'cwd'>): Locator {
  const separator = platform === 'win32' ? b`\\` : '/';
  // `cwd` throws if the current directory has been deleted. Absolute paths must still work, so fall back to the root.
  const currentDirectory = attempt(cwd) ?? separator;
  const prefix = isSeparator(currentDirectory.at(-1), platform) ? currentDirectory : currentDirectory.concat(separator);
  return (path) => {
    if (isNullDevice(path, platform))
      return { name: baseName(path, platform), absolutePath: systemName(path, platform) };
    if (BARE_NAME.test(path)) return { name: path, absolutePath: prefix.concat(path) };
    const upToDotDot = platform === 'win32' ? '' : throughLastDotDot(path, platform);
    const base = upToDotDot && attempt(() => realPath(upToDotDot));
    const absolutePath = resolvePath(
      base || currentDirectory,
      base ? b`.${path.slice(upToDotDot.length)}` : path,
      platform,
    );
    return { name: baseName(absolutePath, platform), absolutePath };
  };
}
