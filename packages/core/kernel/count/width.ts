import { decode, sequenceLength } from '../utf8';
import { BLOCK, toMask } from '../vectors';
import { padWith, WIDTHS, WIDTHS_SIZE, WINDOW } from './memory';
import { isUtf8 } from './spaces';

/** The display width of the unfinished line at the end of the previous chunk. */
let carriedColumn: u64 = 0;

export function resetWidth(): void {
  carriedColumn = 0;
}

/**
 * Returns the display width of the widest line in the first `length` bytes of the input buffer, as for `wc -L`.
 * Printable ASCII bytes are one column each, so the loop skips over them and visits only the other bytes.
 */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This hot loop needs its state in local variables.
export function measureWidth(length: usize): f64 {
  const end = WINDOW + length;
  padWith(end, 0x20);
  let widest: u64 = 0;
  let column = carriedColumn;
  let measured = WINDOW;
  for (let block = WINDOW; block < end; block += BLOCK) {
    for (let specials = inline.always(specialMask(block)); specials; specials &= specials - 1) {
      const at = block + <usize>ctz(specials);
      if (at < measured) continue;
      const byte: u32 = load<u8>(at);
      column += at - measured;
      measured = at + 1;
      if (byte === 0x0a || byte === 0x0d || byte === 0x0c) {
        widest = max(widest, column);
        column = 0;
      } else if (byte === 0x09) {
        // Advance to the next tab stop, which is a multiple of 8.
        column = (column | 7) + 1;
      } else if (byte >= 0xc2 && isUtf8) {
        const codePoint = <usize>inline.always(decode(at));
        if (codePoint >= WIDTHS_SIZE) continue;
        column += load<u8>(WIDTHS + codePoint);
        measured = at + sequenceLength(byte);
      }
    }
  }
  carriedColumn = column + (end - measured);
  return <f64>max(widest, carriedColumn);
}

/** Returns a mask of the 64 bytes at `at` that are not printable ASCII. */
function specialMask(at: usize): u64 {
  return inline.always(
    toMask(
      specialsIn(v128.load(at)),
      specialsIn(v128.load(at, 16)),
      specialsIn(v128.load(at, 32)),
      specialsIn(v128.load(at, 48)),
    ),
  );
}

/**
 * Marks the bytes that are not printable ASCII. Adding 1 makes DEL (0x7F) negative as a signed byte, so one comparison
 * finds DEL, the control characters and the non-ASCII bytes.
 */
function specialsIn(bytes: v128): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x21));
}
