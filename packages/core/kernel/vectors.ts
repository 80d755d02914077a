// Helpers shared by the SIMD kernels. A kernel reads its input in blocks of 64 bytes (four 16-byte vectors), and turns
// each block into a 64-bit mask in which bit N describes byte N. The rest of the work is integer arithmetic on masks:
//
//   popcnt(mask)       counts the marked bytes
//   ctz(mask)          gives the offset of the first marked byte
//   mask &= mask - 1   unmarks the first marked byte
//
// The examples in the kernels draw a mask under its input, so the lowest bit is on the LEFT, and `<<` and the carry of
// an addition move to the right. They show 0 as `.`, a space as `_` and a newline as `$`:
//
//   input      a b $ c $
//   newlines   . . 1 . 1

/** The number of input bytes that one 64-bit mask describes. */
export const BLOCK: usize = 64;

/** Packs four 16-byte vectors into a 64-bit mask, taking the top bit of each byte. `a` gives the lowest bits. */
export function toMask(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | ((<u64>high) << 32);
}

/** Returns a mask of the 64 bytes at address `at` that equal a given byte. `wanted` has that byte in every lane. */
export function equalMask(at: usize, wanted: v128): u64 {
  return inline.always(
    toMask(
      i8x16.eq(v128.load(at), wanted),
      i8x16.eq(v128.load(at, 16), wanted),
      i8x16.eq(v128.load(at, 32), wanted),
      i8x16.eq(v128.load(at, 48), wanted),
    ),
  );
}
