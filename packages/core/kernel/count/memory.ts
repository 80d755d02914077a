// The memory layout of the count kernel.
import { BLOCK } from '../vectors';

/** The address of the input buffer. The JavaScript caller reads files directly into it, which avoids a copy. */
export const WINDOW: usize = 1024;
export const WINDOW_SIZE: usize = 512 * 1024;

/**
 * The address of a table with one byte for each Unicode code point: its display width in columns. The JavaScript caller
 * fills in the table only when it has to measure non-ASCII text.
 */
export const WIDTHS: usize = WINDOW + WINDOW_SIZE + 2 * BLOCK;
export const WIDTHS_SIZE: usize = 0x110000;

/**
 * Fills the 128 bytes after the end of the input with `byte`, which must be a value that does not affect the count. A
 * counting loop can then read whole 64-byte blocks, with no special case for a partial last block.
 */
export function padWith(end: usize, byte: u8): void {
  memory.fill(end, byte, 2 * BLOCK);
}

/** Returns the sum of the 16 unsigned bytes of a vector. */
export function sumBytes(bytes: v128): u32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes));
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}
