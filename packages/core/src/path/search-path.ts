import type { ByteString } from '../bytes/byte-string.ts';
import type { Platform } from './parts.ts';

/** The directories in a list, without the empty ones. On Windows, quotes let one hold a semicolon. */
export function splitSearchPath(list: ByteString | undefined, platform: Platform): ByteString[] {
  if (platform !== 'win32') return list?.match(/[^:]+/g) ?? [];
  return (list?.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '')).filter(Boolean);
}
