import { type ByteString, b } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import { attempt } from '@tools/core/io';
import { joinPath, type Platform, parentOf } from '@tools/core/path';
import { type Mount, readMounts, realPath, splitDevice } from '@tools/core/stat';
import type { Candidate } from './candidate.ts';

/** Tells the type of file system that a file is on. Undefined without Linux's table of mounts: `statfs` names none. */
export function fileSystemTypes(platform: Platform): ((file: Candidate) => ByteString) | undefined {
  const mounts = platform === 'linux' ? readMounts() : undefined;
  if (!mounts) return undefined;
  const typeOf = (file: Candidate): ByteString => {
    const numbers = splitDevice(file.info.device, platform).join(':');
    return (mounts.findLast((mount) => mount.device === numbers) ?? mountAbove(file, mounts))?.type ?? b`unknown`;
  };
  return memoize(typeOf, { keyOf: ({ info }) => info.device });
}

/** For a device that is not in the table, such as a subvolume of Btrfs. */
function mountAbove({ path, type }: Candidate, mounts: readonly Mount[]): Mount | undefined {
  const real = attempt(() => realPath(type === 'symlink' ? parentOf(path, 'linux') : path).concat('/'));
  return mounts
    .filter(({ point }) => real?.startsWith(joinPath(point, '', 'linux')))
    .sort((one, other) => one.point.length - other.point.length)
    .at(-1);
}
