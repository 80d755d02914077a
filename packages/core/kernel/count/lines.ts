import { BLOCK } from '../vectors';
import { padWith, sumBytes, WINDOW } from './memory';

/** A byte-wide counter that gains up to four a block has to be emptied this often. */
const STRETCH: usize = 63 * BLOCK;

export function countLines(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0);
  const newline = i8x16.splat(0x0a);
  let lines: u32 = 0;
  for (let at = WINDOW; at < end; ) {
    let counters = i8x16.splat(0);
    for (const stop = min(at + STRETCH, end); at < stop; at += BLOCK) {
      // A match is -1.
      const first = i8x16.add(i8x16.eq(v128.load(at), newline), i8x16.eq(v128.load(at, 16), newline));
      const second = i8x16.add(i8x16.eq(v128.load(at, 32), newline), i8x16.eq(v128.load(at, 48), newline));
      counters = i8x16.sub(counters, i8x16.add(first, second));
    }
    lines += sumBytes(counters);
  }
  return lines;
}
