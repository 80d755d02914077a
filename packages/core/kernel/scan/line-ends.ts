import { BLOCK, equalMask } from '../vectors';
import { lowBits } from './bytes';
import { LINE_ENDS, MAX_LINE_ENDS, WINDOW } from './memory';

/**
 * Lists where the next lines end, as many as LINE_ENDS has room for, and returns how many. `from` must be less than `to`,
 * which ends the last line if no terminator does.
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

/** Stores four at a time, needed or not: a branch for each would be mispredicted in most blocks. */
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
