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

/** The address of the first such byte from an address on. There has to be one. */
export function nextByte(from: usize, wanted: v128): usize {
  let at = from;
  let found = inline.always(equalMask(at, wanted));
  while (found === 0) {
    at += BLOCK;
    found = inline.always(equalMask(at, wanted));
  }
  return at + <usize>ctz(found);
}

/** The address just past the last such byte between two addresses, or else the first of those. */
export function pastLastByte(from: usize, to: usize, wanted: v128): usize {
  for (let at = to; at > from; at -= BLOCK) {
    const found = inline.always(equalMask(at - BLOCK, wanted));
    if (found !== 0) return max(from, at - <usize>clz(found));
  }
  return from;
}

/** Writes up to 32 bytes too many. `memory.copy` is a call into the runtime, which costs more than most pieces do. */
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

/** A mask of a block's first bytes, or of all of it. */
export function lowBits(count: usize): u64 {
  return select<u64>(((<u64>1) << count) - 1, ~(<u64>0), count < BLOCK);
}
