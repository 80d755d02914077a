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

const BARE_NAME = /^[^./\\:][^/\\:]*$/;

/** Makes paths absolute by the platform's rules: drives and network shares on Windows, links before `..` elsewhere. */
export function locatorFor({ platform, cwd }: Pick<Host, 'platform' | 'cwd'>): Locator {
  const separator = platform === 'win32' ? b`\\` : '/';
  // The current directory may have been deleted, which matters only to relative paths.
  const here = attempt(cwd) ?? separator;
  const prefix = isSeparator(here.at(-1), platform) ? here : here.concat(separator);
  return (path) => {
    if (isNullDevice(path, platform))
      return { name: baseName(path, platform), absolutePath: systemName(path, platform) };
    if (BARE_NAME.test(path)) return { name: path, absolutePath: prefix.concat(path) };
    const climb = platform === 'win32' ? '' : throughLastDotDot(path, platform);
    const base = climb && attempt(() => realPath(climb));
    const absolutePath = resolvePath(base || here, base ? b`.${path.slice(climb.length)}` : path, platform);
    return { name: baseName(absolutePath, platform), absolutePath };
  };
}
