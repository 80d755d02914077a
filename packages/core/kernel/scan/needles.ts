// A needle is up to 32 bytes, each with a mask of the bits that do not matter, which is how case is ignored. Vectors look
// for its two rarest bytes at their distance, and only where both are found is the rest compared.
import { BLOCK, toMask } from '../vectors';
import { nextByte, pastLastByte } from './bytes';
import { NEEDLE_SIZE, NEEDLES, WINDOW } from './memory';

/** Where the host puts each part of a needle. Past its length, bytes and masks are all ones, and so match anything. */
const BYTES: usize = 0;
const MASKS: usize = 32;
const LENGTH: usize = 64;
const RAREST: usize = 65;
const SECOND_RAREST: usize = 66;

let lineEnd: usize = 0;

/** The start of the first line that holds one of the needles, or else `to`. Both ends lie at the start of a line. */
export function findLineWithNeedle(from: usize, to: usize, needles: usize, terminator: u8): usize {
  const found = findNeedle(WINDOW + from, WINDOW + to, needles);
  if (found === 0) return to;
  const terminators = i8x16.splat(terminator);
  lineEnd = inline.always(nextByte(found, terminators)) - WINDOW;
  return inline.always(pastLastByte(WINDOW + from, found, terminators)) - WINDOW;
}

/** The end of the line that was found last. */
export function foundLineEnd(): usize {
  return lineEnd;
}

export function countLinesWithNeedle(from: usize, to: usize, needles: usize, terminator: u8): u32 {
  const terminators = i8x16.splat(terminator);
  let lines: u32 = 0;
  for (let found = findNeedle(WINDOW + from, WINDOW + to, needles); found !== 0; lines++) {
    found = findNeedle(inline.always(nextByte(found, terminators)) + 1, WINDOW + to, needles);
  }
  return lines;
}

/** The first address at which one of the needles starts, or 0. */
function findNeedle(from: usize, to: usize, needles: usize): usize {
  const pastNeedles = NEEDLES + needles * NEEDLE_SIZE;
  for (let at = from; at < to; at += BLOCK) {
    if (needles === 1) at = inline.always(skipToSuspect(at, to));
    let starts: u64 = 0;
    for (let needle = NEEDLES; needle < pastNeedles; needle += NEEDLE_SIZE) {
      starts |= inline.always(firstStart(needle, at, to));
    }
    if (starts !== 0) return at + <usize>ctz(starts);
  }
  return 0;
}

/** A lone needle can stay in registers. Stops at the last block, if not before. */
function skipToSuspect(from: usize, to: usize): usize {
  const first: usize = load<u8>(NEEDLES, RAREST);
  const second: usize = load<u8>(NEEDLES, SECOND_RAREST);
  const firstByte = v128.load8_splat(NEEDLES + first, BYTES);
  const firstMask = v128.load8_splat(NEEDLES + first, MASKS);
  const secondByte = v128.load8_splat(NEEDLES + second, BYTES);
  const secondMask = v128.load8_splat(NEEDLES + second, MASKS);
  let at = from;
  for (; at + BLOCK < to; at += BLOCK) {
    const x = at + first;
    const y = at + second;
    const a = inline.always(both(v128.load(x), firstMask, firstByte, v128.load(y), secondMask, secondByte));
    const b = inline.always(both(v128.load(x, 16), firstMask, firstByte, v128.load(y, 16), secondMask, secondByte));
    const c = inline.always(both(v128.load(x, 32), firstMask, firstByte, v128.load(y, 32), secondMask, secondByte));
    const d = inline.always(both(v128.load(x, 48), firstMask, firstByte, v128.load(y, 48), secondMask, secondByte));
    if (v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) break;
  }
  return at;
}

/** The bit of the first place in a block where a needle starts, if there is one. */
function firstStart(needle: usize, at: usize, to: usize): u64 {
  const first: usize = load<u8>(needle, RAREST);
  const second: usize = load<u8>(needle, SECOND_RAREST);
  const firstByte = v128.load8_splat(needle + first, BYTES);
  const firstMask = v128.load8_splat(needle + first, MASKS);
  const secondByte = v128.load8_splat(needle + second, BYTES);
  const secondMask = v128.load8_splat(needle + second, MASKS);
  const x = at + first;
  const y = at + second;
  const a = inline.always(both(v128.load(x), firstMask, firstByte, v128.load(y), secondMask, secondByte));
  const b = inline.always(both(v128.load(x, 16), firstMask, firstByte, v128.load(y, 16), secondMask, secondByte));
  const c = inline.always(both(v128.load(x, 32), firstMask, firstByte, v128.load(y, 32), secondMask, secondByte));
  const d = inline.always(both(v128.load(x, 48), firstMask, firstByte, v128.load(y, 48), secondMask, secondByte));
  if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) return 0;
  for (let suspects = inline.always(toMask(a, b, c, d)); suspects; suspects &= suspects - 1) {
    const start = at + <usize>ctz(suspects);
    if (inline.always(startsAt(needle, start)) && start + load<u8>(needle, LENGTH) <= to) return suspects & -suspects;
  }
  return 0;
}

function startsAt(needle: usize, at: usize): bool {
  const lowMasks = v128.load(needle, MASKS);
  const highMasks = v128.load(needle, MASKS + 16);
  const lowBytes = v128.load(needle, BYTES);
  const highBytes = v128.load(needle, BYTES + 16);
  return i8x16.all_true(
    inline.always(both(v128.load(at), lowMasks, lowBytes, v128.load(at, 16), highMasks, highBytes)),
  );
}

/** The lanes in which two vectors each match their bytes under their masks. */
function both(x: v128, xMasks: v128, xBytes: v128, y: v128, yMasks: v128, yBytes: v128): v128 {
  return v128.and(i8x16.eq(v128.or(x, xMasks), xBytes), i8x16.eq(v128.or(y, yMasks), yBytes));
}
