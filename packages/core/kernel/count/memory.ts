// The host reads input straight into WINDOW.
import { BLOCK } from '../vectors';

export const WINDOW: usize = 1024;
export const WINDOW_SIZE: usize = 512 * 1024;

/** One byte for each code point: the columns it takes. The host fills it in when a line width is asked for. */
export const WIDTHS: usize = WINDOW + WINDOW_SIZE + 2 * BLOCK;
export const WIDTHS_SIZE: usize = 0x110000;

/** Fills the space past the input with a byte that the pass ignores, so that it needs no loop for the remainder. */
export function padWith(end: usize, byte: u8): void {
  memory.fill(end, byte, 2 * BLOCK);
}

/** The sum of a vector's bytes. */
export function sumBytes(bytes: v128): u32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}
