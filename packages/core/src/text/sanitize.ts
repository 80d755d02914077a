/** The one place where bytes from a file or its name are made safe for a terminal. */
import type { ByteString } from '../bytes/byte-string.ts';
import { canPrint, isPrintable, quote } from './quote.ts';
import { characters } from './utf8.ts';

/**
 * - `quote`: in shell quotes, with escapes, so that it can be pasted back.
 * - `mask`: with `?` for each such character.
 * - `prose`: masked too, but as UTF-8 in every locale, and keeping tabs, newlines and the backspaces that underline.
 */
export type SanitizeStyle = 'quote' | 'mask' | 'prose';

/** Bytes as they are if all of them can be printed, and protected otherwise. */
export function sanitize(bytes: ByteString, style: SanitizeStyle, utf8: boolean): ByteString {
  if (style === 'prose') return bytes.replace(/[^\b\t\n]+/g, (run) => sanitize(run, 'mask', true));
  if (isPrintable(bytes, utf8)) return bytes;
  if (style === 'quote') return quote(bytes, { style: 'shell-escape', utf8 });
  return characters(bytes, utf8)
    .map((character) => (canPrint(character) ? character.bytes : '?'))
    .join('');
}
