import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { closeDescriptor, Output, openToWrite, truncateDescriptor, WriteError } from '@tools/core/io';
import { fileIdentity, statDescriptor } from '@tools/core/stat';
import type { Printer } from './printer.ts';

export interface Destination {
  readonly output: Output;
  readonly printer: Printer;
}

/** Standard output, and the files that `-fprint` and its kin write. */
export class Outputs {
  readonly standard: Destination;
  /** A regular file goes by its identity, so that its names share one buffer and do not write over each other. */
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

  /** Creates a file at once, since a later test may name it, but empties it only when the search begins. */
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

  /** Runs the search. However it ends, the files get what has been written to them. */
  writing(search: () => void): void {
    for (const truncate of this.truncations) truncate();
    try {
      search();
      for (const { printer } of [this.standard, ...this.files.values()]) printer.end();
    } finally {
      for (const { output } of this.files.values()) output.end();
    }
  }

  /** For a command or a person who is about to look. */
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

/** A failed write is reported once, and the search goes on for the sake of the other outputs. */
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
