import type { ByteString } from '@tools/core/bytes';
import { attempt } from '@tools/core/io';
import { parentOf } from '@tools/core/path';
import { readMounts, realPath, statPath } from '@tools/core/stat';

/**
 * Returns the mount point of the file system that contains a path, by going up its parent directories until the device
 * number changes. Returns undefined if a `stat` or `realpath` call fails.
 */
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

/** Returns a map from each mount point to its file system type, such as `ext4`. The map is empty except on Linux. */
export function readMountTypes(): Map<ByteString, ByteString> {
  return new Map(readMounts()?.map(({ point, type }) => [point, type]));
}
