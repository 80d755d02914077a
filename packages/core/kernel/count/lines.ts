import { BLOCK } from '../vectors';
import { padWith, sumBytes, WINDOW } from './memory';

/**
 * The number of input bytes after which `countLines` adds its 8-bit counters to the total. A counter grows by up to 4
 * for each 64-byte block, so it could overflow after more than 63 blocks.
 */
const BYTES_PER_SUM: usize = 63 * BLOCK;

/** Counts the newlines in the first `length` bytes of the input buffer. */
export function countLines(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0);
  const newline = i8x16.splat(0x0a);
  let lines: u32 = 0;
  for (let at = WINDOW; at < end; ) {
    let counters = i8x16.splat(0);
    for (const stop = min(at + BYTES_PER_SUM, end); at < stop; at += BLOCK) {
      // `i8x16.eq` gives -1 for each newline, so subtracting the results increments the counters.
      const first = i8x16.add(i8x16.eq(v128.load(at), newline), i8x16.eq(v128.load(at, 16), newline));
      const second = i8x16.add(i8x16.eq(v128.load(at, 32), newline), i8x16.eq(v128.load(at, 48), newline));
      counters = i8x16.sub(counters, i8x16.add(first, second));
    }
    lines += sumBytes(counters);
  }
  return lines;
}
