// Every pass takes its input 64 bytes at a time, as one bit for each byte.

export const BLOCK: usize = 64;

/** The top bit of each byte in four vectors. */
export function toMask(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16));
  const high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16));
  return <u64>low | ((<u64>high) << 32);
}

/** The bytes of a block that equal those of a vector. */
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
