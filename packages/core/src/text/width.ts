import type { ByteString } from '../bytes/byte-string.ts';
import { characters } from './utf8.ts';
import { RUN_STARTS, RUN_WIDTHS } from './width-table.ts';

export const UNPRINTABLE = -1;

const PRINTABLE_ASCII = /^[ -~]*$/;

export function isPrintableAscii(bytes: ByteString): boolean {
  return PRINTABLE_ASCII.test(bytes);
}

/** Returns the number of terminal columns that a code point occupies (0, 1 or 2), or `UNPRINTABLE`. */
export function characterWidth(codePoint: number): number {
  if (codePoint < 0x7f) return codePoint < 0x20 ? UNPRINTABLE : 1;
  // Binary search in the generated table, which lists runs of consecutive code points that have the same width.
  let low = 0;
  for (let high = RUN_WIDTHS.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (runStart(middle) <= codePoint) low = middle;
    else high = middle;
  }
  return runWidth(low);
}

/** Fills a zeroed table, indexed by code point, with each character's width in terminal columns. */
export function fillWidthTable(table: Uint8Array): void {
  for (let run = 0; run + 1 < RUN_WIDTHS.length; run++) {
    if (runWidth(run) > 0) table.fill(runWidth(run), runStart(run), runStart(run + 1));
  }
}

/** Returns the number of terminal columns that text occupies. Unprintable characters count as zero. */
export function displayWidth(bytes: ByteString, utf8: boolean): number {
  if (isPrintableAscii(bytes)) return bytes.length;
  return characters(bytes, utf8).reduce((sum, { codePoint }) => sum + Math.max(0, characterWidth(codePoint)), 0);
}

function runStart(run: number): number {
  return Number.parseInt(RUN_STARTS.slice(run * 4, run * 4 + 4), 36);
}

function runWidth(run: number): number {
  return RUN_WIDTHS[run] === 'x' ? UNPRINTABLE : Number(RUN_WIDTHS[run]);
}
