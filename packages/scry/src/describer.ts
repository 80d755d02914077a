import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import type { TotalSizes } from '@tools/core/sizes';
import { type FileInfo, statDescriptor, statPath } from '@tools/core/stat';
import { LoopError, type PendingEntry, Walker } from '@tools/core/walk';
import { File } from './gather/file.ts';
import { readFileSystem } from './gather/file-system.ts';
import { type Locator, locatorFor } from './gather/locator.ts';
import { readMountTypes } from './gather/mounts.ts';
import type { Printer } from './print/printer.ts';
import { reportPath } from './report-path.ts';
import type { Settings } from './settings.ts';

/** Stats each path, and with -r, -R or `--depth` the entries below it, and passes the results to the printer. */
export class Describer {
  private readonly locate: Locator;
  private readonly walker: Walker;
  private readonly mountTypes: ReadonlyMap<ByteString, ByteString> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly printer: Printer,
    private readonly context: Context,
    private readonly totals: TotalSizes | undefined,
  ) {
    this.locate = locatorFor(context.host);
    this.mountTypes = settings.fileSystem ? readMountTypes() : undefined;
    this.walker = new Walker({
      follow: settings.follow,
      onError: (path, error, depth) => {
        // With -L, a link to a parent directory is a loop. Describe the link anyway, and report the loop only if
        // `--depth` would have let the walk enter it.
        if (error instanceof LoopError) this.describeEntry(path, true);
        if (!(error instanceof LoopError) || depth < settings.depth) this.report(path, error);
      },
    });
  }

  /**
   * Describes an operand or a piped path. For a directory with -r, -R or `--depth`, prints nothing and returns its
   * entries, which the caller passes to `describeFound`.
   */
  describe(path: ByteString): PendingEntry[] | undefined {
    const { follow, depth, operands } = this.settings;
    // Forget cached directory sizes: piped paths can arrive hours apart, and the files may have changed since.
    this.totals?.clearCache();
    try {
      const info = path === '-' && operands.length > 0 ? undefined : statPath(path, follow);
      if (info?.type === 'directory' && depth > 0) return this.walker.enter({ path });
      if (info) this.print(path, info);
      else this.describeStandardInput();
    } catch (error) {
      reportPath(path, error, this.settings, this.context);
    }
    return undefined;
  }

  /**
   * Describes an entry found by the walk, and returns its own entries if the walk should enter it. A directory is
   * described before it is read, because reading it can update its access time.
   */
  describeFound(child: PendingEntry): PendingEntry[] | undefined {
    const { follow, depth } = this.settings;
    const entry = this.walker.resolve(child);
    if (!entry || !this.describeEntry(entry.path, follow && entry.type !== 'symlink')) return undefined;
    return entry.type === 'directory' && entry.depth < depth ? this.walker.enter(entry) : undefined;
  }

  private describeStandardInput(): void {
    if (this.settings.fileSystem) throw new ToolError('-f cannot be used on standard input; give a path instead');
    const info = statDescriptor(this.context.host.descriptors[0]);
    if (this.totals && info.type === 'directory')
      throw new ToolError(
        "--total-size cannot be used on a directory given as standard input; give the directory's path instead",
      );
    this.printer.file(new File('-', info, (name) => ({ name, absolutePath: name }), this.totals && info.size));
  }

  /** Stats and prints a path. Returns false if that failed, after reporting the error. */
  private describeEntry(path: ByteString, follows: boolean): boolean {
    try {
      this.print(path, statPath(path, follows));
      return true;
    } catch (error) {
      this.report(path, error);
      return false;
    }
  }

  private report(path: ByteString, error: unknown): void {
    if (this.totals) this.totals.reportOnce(path, this.context.errorMessage(path, error));
    else this.context.report(path, error);
  }

  private print(path: ByteString, info: FileInfo): void {
    if (this.mountTypes) this.printer.fileSystem(readFileSystem(path, this.mountTypes, this.context));
    else this.printer.file(new File(path, info, this.locate, this.totalSizeOf(path, info)));
  }

  private totalSizeOf(path: ByteString, { type, size }: FileInfo): number | undefined {
    return this.totals && (type === 'directory' ? this.totals.of(path) : size);
  }
}
