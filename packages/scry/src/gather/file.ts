import type { ByteString } from '@tools/core/bytes';
import { type FileInfo, readLink, statIfPresent } from '@tools/core/stat';
import type { Location, Locator } from './locator.ts';
import { mountPointOf } from './mounts.ts';

/** A file that has been examined. What costs more than its `stat` is found out only when an output asks. */
export class File {
  private location: Location | undefined;

  constructor(
    /** As it was given. */
    readonly path: ByteString,
    readonly info: FileInfo,
    private readonly locate: Locator,
    /** Only with `--total-size`. */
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
