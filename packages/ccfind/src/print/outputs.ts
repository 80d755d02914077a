import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { closeDescriptor, Output, openToWrite, truncateDescriptor, WriteError } from '@tools/core/io';
import { fileIdentity, statDescriptor } from '@tools/core/stat';
import type { Printer } from './printer.ts';

export interface Destination {
  readonly output: Output;
  readonly printer: Printer;
}

/** Manages ccfind's outputs: standard output and the files of `-fprint`, `-fprint0`, `-fprintf` and `-fls`. */
export class Outputs {
  readonly standard: Destination;
  /**
   * The open output files. Regular files are keyed by device and inode, so that two names for one file share a buffer
   * and do not overwrite each other. Other files are keyed by path.
   */
  private readonly files = new Map<string, Destination>();
  private readonly truncations: Array<() => void> = [];

  constructor(
    private readonly context: Context,
    private readonly printerFor: (output: Output) => Printer,
  ) {
    this.standard = { output: context.stdout, printer: printerFor(context.stdout) };
  }

  get hasFiles(): boolean {
    return this.files.size > 0;
  }

  includes(identity: string): boolean {
    return this.files.has(identity);
  }

  /**
   * Opens an output file. The file is created immediately, because a later test such as `-samefile` may name it. It is
   * not truncated until the search starts, so a mistake later on the command line loses no data.
   */
  open(path: ByteString): Destination {
    const { context } = this;
    if (path === '/dev/stdout') return this.standard;
    if (path === '/dev/stderr') return this.files.get(path) ?? this.add(path, path, context.stderr.fd);
    const fd = context.orExit(path, () => openToWrite(path));
    const info = statDescriptor(fd);
    const key = info.type === 'file' ? fileIdentity(info) : path;
    const known = this.files.get(key);
    if (known) closeDescriptor(fd);
    else if (info.type === 'file') this.truncations.push(() => context.orExit(path, () => truncateDescriptor(fd)));
    return known ?? this.add(key, path, fd);
  }

  /** Truncates the output files and runs `search`. The files are flushed afterwards, even if `search` throws. */
  runSearch(search: () => void): void {
    for (const truncate of this.truncations) truncate();
    try {
      search();
      for (const { printer } of [this.standard, ...this.files.values()]) printer.end();
    } finally {
      for (const { output } of this.files.values()) output.end();
    }
  }

  /**
   * Flushes every output. Called before running a command or prompting the user, so that both see up-to-date output.
   */
  flush(): void {
    for (const { output } of [this.standard, ...this.files.values()]) output.flush();
  }

  private add(key: string, path: ByteString, fd: number): Destination {
    const output = new FileOutput(fd, path, this.context);
    const destination = { output, printer: this.printerFor(output) };
    this.files.set(key, destination);
    return destination;
  }
}

/**
 * A buffered output file. After a write error, it reports the error once and discards further writes, so that the
 * search can continue for the other outputs.
 */
class FileOutput extends Output {
  private hasFailed = false;

  constructor(
    fd: number,
    private readonly path: ByteString,
    private readonly context: Context,
  ) {
    super(fd);
  }

  override write(bytes: ByteString): void {
    if (this.hasFailed) return;
    super.write(bytes);
    if (this.fd === this.context.stderr.fd || this.isTerminal) this.flush();
  }

  override flush(): void {
    try {
      super.flush();
    } catch (error) {
      if (!(error instanceof WriteError) || error.isBrokenPipe) throw error;
      this.hasFailed = true;
      this.context.report(this.path, error.cause);
    }
  }
}
