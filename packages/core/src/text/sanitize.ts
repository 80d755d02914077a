/** Makes file names and file contents safe to print on a terminal, by escaping or masking control characters. */
import type { ByteString } from '../bytes/byte-string.ts';
import { canPrint, isPrintable, quote } from './quote.ts';
import { characters } from './utf8.ts';

/**
 * How to show text that contains unprintable characters:
 *
 * - `quote`: put it in shell quotes with escapes, so that it can be pasted into a shell.
 * - `mask`: replace each unprintable character with `?`.
 * - `prose`: like `mask`, but keep tabs, newlines and backspaces (used for underlining), and assume UTF-8 in every
 *   locale.
 */
export type SanitizeStyle = 'quote' | 'mask' | 'prose';

/** Returns `bytes` unchanged if every character is printable. Otherwise quotes or masks them according to `style`. */
export function sanitize(bytes: ByteString, style: SanitizeStyle, utf8: boolean): ByteString {
  if (style === 'prose') return bytes.replace(/[^\b\t\n]+/g, (run) => sanitize(run, 'mask', true));
  if (isPrintable(bytes, utf8)) return bytes;
  if (style === 'quote') return quote(bytes, { style: 'shell-escape', utf8 });
  return characters(bytes, utf8)
    .map((character) => (canPrint(character) ? character.bytes : '?'))
    .join('');
}
