import { posix, win32 } from 'node:path';
import type { Host } from '@tools/core/cli';
import { attempt, type ByteString } from '@tools/core/io';
import { realPath } from '@tools/core/stat';

export interface Location {
  readonly name: ByteString;
  readonly absolutePath: ByteString;
}

export type Locator = (path: ByteString) => Location;

const BARE_NAME = /^[^./\\:][^/\\:]*$/;
const THROUGH_LAST_PARENT = /^(?:.*\/)?\.\.(?=\/|$)/s;

/** Makes paths absolute by the platform's rules: drives and network shares on Windows, links before `..` elsewhere. */
export function locatorFor({ platform, cwd }: Pick<Host, 'platform' | 'cwd'>): Locator {
  const { resolve, basename, sep } = platform === 'win32' ? win32 : posix;
  // The current folder may have been deleted, which matters only to relative paths.
  const here = attempt(cwd) ?? sep;
  const prefix = here.endsWith(sep) ? here : here + sep;
  return (path) => {
    if (BARE_NAME.test(path)) return { name: path, absolutePath: prefix + path };
    const climb = platform === 'win32' ? undefined : THROUGH_LAST_PARENT.exec(path)?.[0];
    const base = climb && attempt(() => realPath(climb));
    const absolutePath = base ? resolve(base, `.${path.slice(climb.length)}`) : resolve(here, path);
    return { name: basename(absolutePath) || absolutePath, absolutePath };
  };
}
