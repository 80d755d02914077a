import { BLOCK, equalMask } from '../vectors';
import { lowBits } from './bytes';
import { LINE_ENDS, MAX_LINE_ENDS, WINDOW } from './memory';

/**
 * Finds the line ends between the offsets `from` and `to` of the input buffer, stores their offsets in the LINE_ENDS
 * table, and returns how many it stored. It stops early if the table fills up. `from` must be less than `to`. If the
 * last line has no terminator, `to` is stored as its end. In this example `$` is a newline:
 *
 *   offset       0 1 2 3 4 5 6 7 8
 *   input        a b $ $ c d e $ f
 *   mask         . . 1 1 . . . 1 .
 *   LINE_ENDS    2, 3, 7, 9
 */
export function findLineEnds(from: usize, to: usize, terminator: u8): usize {
  const terminators = i8x16.splat(terminator);
  let count: usize = 0;
  let at = from;
  for (; at + BLOCK < to; at += BLOCK) {
    count = inline.always(append(count, at, inline.always(equalMask(WINDOW + at, terminators))));
    if (count + BLOCK >= MAX_LINE_ENDS) return count;
  }
  count = append(count, at, inline.always(equalMask(WINDOW + at, terminators)) & inline.always(lowBits(to - at)));
  if (load<u8>(to - 1, WINDOW) !== terminator) store<u32>(count++ << 2, to, LINE_ENDS);
  return count;
}

/**
 * Appends the line ends of the 64-byte block at offset `at` to the LINE_ENDS table, and returns the table's new length.
 * `ends` has a bit set for each line end.
 *
 * Entries are written four at a time, and any extra ones are ignored. Testing for the end after each entry would be
 * slower, because the CPU would mispredict that branch in most blocks.
 */
function append(count: usize, at: usize, ends: u64): usize {
  let slot = count << 2;
  let rest = ends;
  do {
    store<u32>(slot, at + <usize>ctz(rest), LINE_ENDS);
    rest &= rest - 1;
    store<u32>(slot, at + <usize>ctz(rest), LINE_ENDS + 4);
    rest &= rest - 1;
    store<u32>(slot, at + <usize>ctz(rest), LINE_ENDS + 8);
    rest &= rest - 1;
    store<u32>(slot, at + <usize>ctz(rest), LINE_ENDS + 12);
    rest &= rest - 1;
    slot += 16;
  } while (rest !== 0);
  return count + <usize>popcnt(ends);
}
