import type { ByteString } from '../bytes/byte-string.ts';
import type { Platform } from './parts.ts';

/**
 * Splits a list of directories such as `$PATH`, dropping empty entries. The separator is `:`, or `;` on Windows, where
 * an entry in double quotes may contain a semicolon.
 */
export function splitSearchPath(list: ByteString | undefined, platform: Platform): ByteString[] {
  if (platform !== 'win32') return list?.match(/[^:]+/g) ?? [];
  return (list?.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '')).filter(Boolean);
}
