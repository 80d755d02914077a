import type { ByteString } from '@tools/core/bytes';
import { attempt } from '@tools/core/io';
import { parentOf } from '@tools/core/path';
import { readMounts, realPath, statPath } from '@tools/core/stat';

/** The highest directory above a path that is on the same device. */
export function mountPointOf(path: ByteString, follow: boolean): ByteString | undefined {
  const above = (each: ByteString): ByteString => parentOf(each, process.platform);
  return attempt(() => {
    const real = realPath(follow ? path : above(path));
    let directory = statPath(real, true).type === 'directory' ? real : above(real);
    const { device } = statPath(directory, true);
    while (above(directory) !== directory && statPath(above(directory), true).device === device)
      directory = above(directory);
    return directory;
  });
}

/** The type of file system at each mount point. Only Linux tells. */
export function readMountTypes(): Map<ByteString, ByteString> {
  return new Map(readMounts()?.map(({ point, type }) => [point, type]));
}
