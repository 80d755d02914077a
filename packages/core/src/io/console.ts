import type { Writable } from 'node:stream';
import type { StringDecoder } from 'node:string_decoder';

/**
 * Writes UTF-8 output to a Windows console. The console would interpret raw bytes in its legacy code page, so the bytes
 * are decoded and written through Node's TTY stream, which uses the console's Unicode API.
 */
export class ConsoleWriter {
  /** Decodes UTF-8, and buffers a character that is split across two blocks until its last byte arrives. */
  private readonly decoder: StringDecoder = new (process.getBuiltinModule('node:string_decoder').StringDecoder)();

  constructor(private readonly stream: Writable) {
    // Without a listener, an 'error' event would crash the process. The stream writes synchronously, so `send` checks
    // `stream.errored` after each write instead.
    stream.on('error', () => {});
  }

  static open(fd: number): ConsoleWriter {
    return new ConsoleWriter(new (process.getBuiltinModule('node:tty').WriteStream)(fd));
  }

  write(block: Uint8Array): void {
    this.send(this.decoder.write(block as Buffer));
  }

  /** Flushes the decoder. If the output ended in the middle of a character, this writes U+FFFD. */
  end(): void {
    this.send(this.decoder.end());
  }

  private send(text: string): void {
    if (text !== '') this.stream.write(text);
    if (this.stream.errored) throw this.stream.errored;
  }
}
