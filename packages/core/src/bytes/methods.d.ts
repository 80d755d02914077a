/** Tells the compiler which of JavaScript's own string methods give bytes when they are given bytes. */
import type { ByteString } from './byte-string.ts';

declare global {
  interface ByteMatch extends Array<ByteString> {
    0: ByteString;
    index: number;
  }

  // The type parameters keep each of these apart from the original, which TypeScript would otherwise take it for.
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

  /** Digits are ASCII. */
  interface StringConstructor {
    // biome-ignore lint/style/useShorthandFunctionType: Only an interface can add to the global one.
    (value: number | bigint): ByteString;
  }

  interface Buffer {
    toString(encoding: 'latin1', start?: number, end?: number): ByteString;
  }
}
