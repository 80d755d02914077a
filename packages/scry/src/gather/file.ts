import type { ByteString } from '@tools/core/bytes';
import { type FileInfo, readLink, statIfPresent } from '@tools/core/stat';
import type { Location, Locator } from './locator.ts';
import { mountPointOf } from './mounts.ts';

/**
 * A file and its `stat` result. Details that take extra work, such as a link's target or the mount point, are getters,
 * so they are computed only if the output uses them.
 */
export class File {
  private location: Location | undefined;

  constructor(
    /** The path as the user gave it or the walk found it, not made absolute. */
    readonly path: ByteString,
    readonly info: FileInfo,
    private readonly locate: Locator,
    /** Set only with `--total-size`: the bytes in all files below a directory, or any other file's own size. */
    readonly totalSize?: number,
  ) {}

  get size(): number {
    return this.totalSize ?? this.info.size;
  }

  get name(): ByteString {
    return this.located().name;
  }

  get absolutePath(): ByteString {
    return this.located().absolutePath;
  }

  get target(): ByteString | undefined {
    return this.info.type === 'symlink' ? readLink(this.path) : undefined;
  }

  get isBroken(): boolean {
    return statIfPresent(this.path, true) === undefined;
  }

  get mountPoint(): ByteString | undefined {
    return mountPointOf(this.path, this.info.type !== 'symlink');
  }

  private located(): Location {
    this.location ??= this.locate(this.path);
    return this.location;
  }
}
