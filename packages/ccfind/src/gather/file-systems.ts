import { type ByteString, b } from '@tools/core/bytes';
import { attempt } from '@tools/core/io';
import { joinPath, type Platform, parentOf } from '@tools/core/path';
import { type Mount, readMounts, realPath, splitDevice } from '@tools/core/stat';
import type { Candidate } from './candidate.ts';

/** Tells the type of file system that a file is on. Undefined without Linux's table of mounts: `statfs` names none. */
export function fileSystemTypes(platform: Platform): ((file: Candidate) => ByteString) | undefined {
  const mounts = platform === 'linux' ? readMounts() : undefined;
  if (!mounts) return undefined;
  const types = new Map<bigint, ByteString>();
  return (file) => {
    const { device } = file.info;
    let type = types.get(device);
    if (type === undefined) {
      const numbers = splitDevice(device, platform).join(':');
      type = (mounts.findLast((mount) => mount.device === numbers) ?? mountAbove(file, mounts))?.type ?? b`unknown`;
      types.set(device, type);
    }
    return type;
  };
}

/** For a device that is not in the table, such as a subvolume of Btrfs. */
function mountAbove({ path, type }: Candidate, mounts: readonly Mount[]): Mount | undefined {
  const real = attempt(() => realPath(type === 'symlink' ? parentOf(path, 'linux') : path).concat('/'));
  return mounts
    .filter(({ point }) => real?.startsWith(joinPath(point, '', 'linux')))
    .sort((one, other) => one.point.length - other.point.length)
    .at(-1);
}
