import { type ByteString, b } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import { attempt } from '@tools/core/io';
import { joinPath, type Platform, parentOf } from '@tools/core/path';
import { type Mount, readMounts, realPath, splitDevice } from '@tools/core/stat';
import type { Candidate } from './candidate.ts';

/**
 * Returns a function that gives a file's file system type, such as `ext4`, from Linux's mount table. Returns undefined
 * if there is no mount table. Node's `statfs` is no substitute, because it gives the type only as a number.
 */
export function fileSystemTypes(platform: Platform): ((file: Candidate) => ByteString) | undefined {
  const mounts = platform === 'linux' ? readMounts() : undefined;
  if (!mounts) return undefined;
  const typeOf = (file: Candidate): ByteString => {
    const numbers = splitDevice(file.info.device, platform).join(':');
    return (mounts.findLast((mount) => mount.device === numbers) ?? enclosingMount(file, mounts))?.type ?? b`unknown`;
  };
  return memoize(typeOf, { keyOf: ({ info }) => info.device });
}

/**
 * Returns the deepest mount that contains the file's real path. This is the fallback for a device number that is not in
 * the mount table, such as that of a Btrfs subvolume.
 */
function enclosingMount({ path, type }: Candidate, mounts: readonly Mount[]): Mount | undefined {
  const real = attempt(() => realPath(type === 'symlink' ? parentOf(path, 'linux') : path).concat('/'));
  return mounts
    .filter(({ point }) => real?.startsWith(joinPath(point, '', 'linux')))
    .sort((one, other) => one.point.length - other.point.length)
    .at(-1);
}
