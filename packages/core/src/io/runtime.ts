/** Bun and Deno stand in for Node, but not in everything. */
import { type ByteString, toBytes } from '../bytes/byte-string.ts';

export const IS_BUN: boolean = 'bun' in process.versions;
export const IS_DENO: boolean = 'deno' in process.versions;

/** What to ask `opendir` and `readlink` for. Deno's give text whatever they are asked for. */
export const NAME_ENCODING: BufferEncoding = IS_DENO ? 'utf8' : 'latin1';

/** A name that was asked for in `NAME_ENCODING`. */
export function nameBytes(name: string): ByteString {
  return IS_DENO ? toBytes(name) : (name as ByteString);
}
