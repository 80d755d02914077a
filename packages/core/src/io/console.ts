import type { Writable } from 'node:stream';
import type { StringDecoder } from 'node:string_decoder';

/** A Windows console. It would read bytes in its legacy code page; only Node's terminal stream hands it Unicode. */
export class ConsoleWriter {
  /** Holds back a character that the end of a block has cut. */
  private readonly decoder: StringDecoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();

  constructor(private readonly stream: Writable) {
    // The stream writes synchronously, so an error is picked up below.
    stream.on('error', () => {});
  }

  static open(fd: number): ConsoleWriter {
    return new ConsoleWriter(new (process.getBuiltinModule('node:tty').WriteStream)(fd));
  }

  write(block: Uint8Array): void {
    this.send(this.decoder.write(block as Buffer));
  }

  /** Shows a character that was never finished. */
  end(): void {
    this.send(this.decoder.end());
  }

  private send(text: string): void {
    if (text !== '') this.stream.write(text);
    if (this.stream.errored) throw this.stream.errored;
  }
}
