import { BLOCK, equalMask } from '../vectors';
import { WINDOW } from './memory';

export function countByte(from: usize, to: usize, byte: u8): u32 {
  const wanted = i8x16.splat(byte);
  let count: u64 = 0;
  let at = from;
  for (; at + BLOCK <= to; at += BLOCK) count += popcnt(inline.always(equalMask(WINDOW + at, wanted)));
  const rest = inline.always(lowBits(to - at));
  return <u32>(count + popcnt(inline.always(equalMask(WINDOW + at, wanted)) & rest));
}

export function replaceByte(from: usize, to: usize, byte: u8, replacement: u8): void {
  const wanted = i8x16.splat(byte);
  const replacements = i8x16.splat(replacement);
  let at = WINDOW + from;
  for (; at + 16 <= WINDOW + to; at += 16) {
    const bytes = v128.load(at);
    v128.store(at, v128.bitselect(replacements, bytes, i8x16.eq(bytes, wanted)));
  }
  for (; at < WINDOW + to; at++) if (load<u8>(at) === byte) store<u8>(at, replacement);
}

/**
 * Returns the address of the first occurrence of the byte `wanted` at or after the address `from`. There is no bounds
 * check, so the caller must know that the byte occurs.
 */
export function nextByte(from: usize, wanted: v128): usize {
  let at = from;
  let found = inline.always(equalMask(at, wanted));
  while (found === 0) {
    at += BLOCK;
    found = inline.always(equalMask(at, wanted));
  }
  return at + <usize>ctz(found);
}

/**
 * Searches backwards from the address `to` for the byte `wanted`, and returns the address just after it. Returns `from`
 * if the byte does not occur between `from` and `to`.
 */
export function pastLastByte(from: usize, to: usize, wanted: v128): usize {
  for (let at = to; at > from; at -= BLOCK) {
    const found = inline.always(equalMask(at - BLOCK, wanted));
    if (found !== 0) return max(from, at - <usize>clz(found));
  }
  return from;
}

/**
 * Copies the bytes from `start` to `end` to the address `out`, and returns the address after the copy. It may overwrite
 * up to 32 more bytes. `memory.copy` is avoided because its call into the runtime costs more than most of these short
 * copies.
 */
export function copy(start: usize, end: usize, out: usize): usize {
  const length = end - start;
  let offset: usize = 0;
  do {
    v128.store(out + offset, v128.load(start + offset));
    v128.store(out + offset, v128.load(start + offset, 16), 16);
    offset += 32;
  } while (offset < length);
  return out + length;
}

/** Returns a mask with the lowest `count` bits set, or all 64 bits if `count` is 64 or more. */
export function lowBits(count: usize): u64 {
  return select<u64>(((<u64>1) << count) - 1, ~(<u64>0), count < BLOCK);
}
