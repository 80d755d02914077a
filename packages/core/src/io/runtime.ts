/** Detects Bun and Deno, which can run the tools but differ from Node in a few APIs. */
import { type ByteString, toBytes } from '../bytes/byte-string.ts';

export const IS_BUN: boolean = 'bun' in process.versions;
export const IS_DENO: boolean = 'deno' in process.versions;

/**
 * The `encoding` option to pass to `opendir` and `readlink`. `latin1` preserves the raw bytes of a file name, but Deno
 * ignores the option and always decodes names as UTF-8.
 */
export const NAME_ENCODING: BufferEncoding = IS_DENO ? 'utf8' : 'latin1';

/** Converts a file name that `node:fs` returned in `NAME_ENCODING` to a `ByteString`. */
export function nameBytes(name: string): ByteString {
  return IS_DENO ? toBytes(name) : (name as ByteString);
}
