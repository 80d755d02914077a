import { decode, sequenceLength } from '../utf8';
import { BLOCK, toMask } from '../vectors';
import { padWith, WIDTHS, WIDTHS_SIZE, WINDOW } from './memory';
import { isUtf8 } from './spaces';

let openColumn: u64 = 0;

export function resetWidth(): void {
  openColumn = 0;
}

/** The widest line so far in this chunk. Printable ASCII is stepped over: only the other bytes are visited. */
// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every character that is not plain ASCII, and its state has to stay in locals.
export function measureWidth(length: usize): f64 {
  const end = WINDOW + length;
  padWith(end, 0x20);
  let widest: u64 = 0;
  let column = openColumn;
  let measured = WINDOW;
  for (let block = WINDOW; block < end; block += BLOCK) {
    for (let others = inline.always(otherMask(block)); others; others &= others - 1) {
      const at = block + <usize>ctz(others);
      if (at < measured) continue;
      const byte: u32 = load<u8>(at);
      column += at - measured;
      measured = at + 1;
      if (byte === 0x0a || byte === 0x0d || byte === 0x0c) {
        widest = max(widest, column);
        column = 0;
      } else if (byte === 0x09) {
        column = (column | 7) + 1;
      } else if (byte >= 0xc2 && isUtf8) {
        const codePoint = <usize>inline.always(decode(at));
        if (codePoint >= WIDTHS_SIZE) continue;
        column += load<u8>(WIDTHS + codePoint);
        measured = at + sequenceLength(byte);
      }
    }
  }
  openColumn = column + (end - measured);
  return <f64>max(widest, openColumn);
}

/** The bytes that are not printable ASCII. */
function otherMask(at: usize): u64 {
  return inline.always(
    toMask(others(v128.load(at)), others(v128.load(at, 16)), others(v128.load(at, 32)), others(v128.load(at, 48))),
  );
}

/** Adding 1 moves DEL out of the positive range, next to the bytes above ASCII. */
function others(bytes: v128): v128 {
  return i8x16.lt_s(i8x16.add(bytes, i8x16.splat(1)), i8x16.splat(0x21));
}
