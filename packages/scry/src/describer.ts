import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import { type FileInfo, statDescriptor, statPath } from '@tools/core/stat';
import { LoopError, walk } from '@tools/core/walk';
import { File } from './gather/file.ts';
import { readFileSystem } from './gather/file-system.ts';
import { type Locator, locatorFor } from './gather/locator.ts';
import { readMountTypes } from './gather/mounts.ts';
import type { Printer } from './print/printer.ts';
import type { Settings } from './settings.ts';

/** Examines paths, and what is below them, and hands each to the printer. */
export class Describer {
  private readonly locate: Locator;
  private readonly mountTypes: ReadonlyMap<ByteString, ByteString> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly printer: Printer,
    private readonly context: Context,
  ) {
    this.locate = locatorFor(context.host);
    this.mountTypes = settings.fileSystem ? readMountTypes() : undefined;
  }

  /** Throws if the path itself is bad. Errors below it are reported on the way. */
  describe(path: ByteString): void {
    const info = statPath(path, this.settings.follow);
    if (info.type === 'directory' && this.settings.depth > 0) this.describeContents(path);
    else this.print(path, info);
  }

  describeStandardInput(): void {
    if (this.settings.fileSystem) throw new ToolError('standard input has no path to find a file system by');
    const info = statDescriptor(this.context.host.descriptors[0]);
    this.printer.file(new File('-', info, (name) => ({ name, absolutePath: name })));
  }

  /** A directory is visited before it is read, so its access time is the one from before. */
  private describeContents(directory: ByteString): void {
    const { follow, depth: maxDepth } = this.settings;
    const describeEntry = (path: ByteString, follows: boolean): boolean => {
      try {
        this.print(path, statPath(path, follows));
        return true;
      } catch (error) {
        this.context.report(path, error);
        return false;
      }
    };
    walk(directory, {
      sorted: true,
      follow,
      visit: ({ path, type, depth }) => describeEntry(path, follow && type !== 'symlink') && depth < maxDepth,
      onError: (path, error, depth) => {
        if (error instanceof LoopError) describeEntry(path, true);
        if (!(error instanceof LoopError) || depth < maxDepth) this.context.report(path, error);
      },
    });
  }

  private print(path: ByteString, info: FileInfo): void {
    if (this.mountTypes) this.printer.fileSystem(readFileSystem(path, this.mountTypes));
    else this.printer.file(new File(path, info, this.locate));
  }
}
