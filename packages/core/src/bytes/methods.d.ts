/** Declares overloads of the built-in string methods, so that calling one on a ByteString returns a ByteString. */
import type { ByteString } from './byte-string.ts';

declare global {
  interface ByteMatch extends Array<ByteString> {
    0: ByteString;
    index: number;
  }

  // The `Bytes` type parameters look redundant, but without them TypeScript would treat these overloads as duplicates
  // of the built-in signatures.
  interface String {
    charAt<Bytes extends ByteString>(this: Bytes, index: number): ByteString;
    slice<Bytes extends ByteString>(this: Bytes, start?: number, end?: number): ByteString;
    split<Bytes extends ByteString>(this: Bytes, separator: string | RegExp): ByteString[];
    trimStart<Bytes extends ByteString>(this: Bytes): ByteString;
    match<Bytes extends ByteString>(this: Bytes, pattern: RegExp): ByteString[] | null;
    matchAll<Bytes extends ByteString>(this: Bytes, pattern: RegExp): IterableIterator<ByteMatch>;

    concat(this: ByteString, ...others: ByteString[]): ByteString;
    repeat<Bytes extends ByteString>(this: Bytes, count: number): ByteString;
    padStart(this: ByteString, length: number, filler?: ByteString): ByteString;
    padEnd(this: ByteString, length: number, filler?: ByteString): ByteString;
    replace(
      this: ByteString,
      pattern: string | RegExp,
      by: ByteString | ((match: ByteString) => ByteString),
    ): ByteString;
    replaceAll(this: ByteString, pattern: string, by: ByteString | (() => ByteString)): ByteString;
  }

  interface RegExp {
    exec(bytes: ByteString): ByteMatch | null;
  }

  interface Array<T> {
    join(this: ByteString[], separator: ByteString): ByteString;
  }

  interface ReadonlyArray<T> {
    join(this: readonly ByteString[], separator: ByteString): ByteString;
  }

  /** `String(number)` produces only ASCII, so its result is a valid ByteString. */
  interface StringConstructor {
    // biome-ignore lint/style/useShorthandFunctionType: A type alias cannot extend the global StringConstructor.
    (value: number | bigint): ByteString;
  }

  interface Buffer {
    toString(encoding: 'latin1', start?: number, end?: number): ByteString;
  }
}
