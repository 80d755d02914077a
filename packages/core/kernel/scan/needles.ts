// Searches the input buffer for literal strings (needles), for ccgrep.
//
// A needle has up to 32 bytes. Each byte comes with a mask of bits to ignore, so the mask 0x20 makes an ASCII letter
// match in either case. Comparing the whole needle at every position would be slow. So a SIMD filter first tests only
// the needle's two rarest bytes, at 64 positions at a time, and the whole needle is compared only where both match.
//
// For example, the rarest bytes of `quiz` are `q` and `z`. Ignoring case, with `_` for a space:
//
//   input                   q u i t _ q u a z _ Q u i z
//   `q` here                1 . . . . 1 . . . . 1 . . .
//   `z` three bytes later   . . . . . 1 . . . . 1 . . .
//   candidates (both)       . . . . . 1 . . . . 1 . . .
//   whole needle matches    . . . . . . . . . . 1 . . .
import { BLOCK, toMask } from '../vectors';
import { nextByte, pastLastByte } from './bytes';
import { NEEDLE_SIZE, NEEDLES, WINDOW } from './memory';

/**
 * The layout of the record that describes one needle (a literal to search for), as byte offsets.
 *
 * BYTES is the needle's text, and MASKS has the bits to ignore in each byte. Both are padded to 32 bytes with 0xFF,
 * which matches any input. RAREST and SECOND_RAREST are the indexes of the needle's two rarest bytes.
 */
const BYTES: usize = 0;
const MASKS: usize = 32;
const LENGTH: usize = 64;
const RAREST: usize = 65;
const SECOND_RAREST: usize = 66;

let lineEnd: usize = 0;

/**
 * Returns the offset of the first line between `from` and `to` that contains a needle (one of the literals in the
 * NEEDLES table), or `to` if there is none. `from` and `to` must each be the start of a line.
 */
export function findLineWithNeedle(from: usize, to: usize, needles: usize, terminator: u8): usize {
  const found = findNeedle(WINDOW + from, WINDOW + to, needles);
  if (found === 0) return to;
  const terminators = i8x16.splat(terminator);
  lineEnd = inline.always(nextByte(found, terminators)) - WINDOW;
  return inline.always(pastLastByte(WINDOW + from, found, terminators)) - WINDOW;
}

/** Returns the offset of the terminator of the line that `findLineWithNeedle` last found. */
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

/**
 * Returns the first address between `from` and `to` at which any of the literals (needles) matches, or 0 if none does.
 */
function findNeedle(from: usize, to: usize, needles: usize): usize {
  const needlesEnd = NEEDLES + needles * NEEDLE_SIZE;
  for (let at = from; at < to; at += BLOCK) {
    if (needles === 1) at = inline.always(skipToCandidate(at, to));
    let starts: u64 = 0;
    for (let needle = NEEDLES; needle < needlesEnd; needle += NEEDLE_SIZE) {
      starts |= inline.always(firstMatchBit(needle, at, to));
    }
    if (starts !== 0) return at + <usize>ctz(starts);
  }
  return 0;
}

/**
 * Skips ahead to the first 64-byte block that could contain a match, judging by the two rarest bytes of the literal
 * (needle). Returns that block's address, or the last block's if there is none. This fast path is for a search with
 * only one needle, whose bytes can stay in registers for the whole loop.
 */
function skipToCandidate(from: usize, to: usize): usize {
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
    const a = inline.always(match(v128.load(x), firstMask, firstByte, v128.load(y), secondMask, secondByte));
    const b = inline.always(match(v128.load(x, 16), firstMask, firstByte, v128.load(y, 16), secondMask, secondByte));
    const c = inline.always(match(v128.load(x, 32), firstMask, firstByte, v128.load(y, 32), secondMask, secondByte));
    const d = inline.always(match(v128.load(x, 48), firstMask, firstByte, v128.load(y, 48), secondMask, secondByte));
    if (v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) break;
  }
  return at;
}

/**
 * Finds the first match of the literal `needle` that starts in the 64 bytes at `at` and ends by `to`. Returns a mask
 * with only that position's bit set, or 0 if there is no match.
 */
function firstMatchBit(needle: usize, at: usize, to: usize): u64 {
  const first: usize = load<u8>(needle, RAREST);
  const second: usize = load<u8>(needle, SECOND_RAREST);
  const firstByte = v128.load8_splat(needle + first, BYTES);
  const firstMask = v128.load8_splat(needle + first, MASKS);
  const secondByte = v128.load8_splat(needle + second, BYTES);
  const secondMask = v128.load8_splat(needle + second, MASKS);
  const x = at + first;
  const y = at + second;
  const a = inline.always(match(v128.load(x), firstMask, firstByte, v128.load(y), secondMask, secondByte));
  const b = inline.always(match(v128.load(x, 16), firstMask, firstByte, v128.load(y, 16), secondMask, secondByte));
  const c = inline.always(match(v128.load(x, 32), firstMask, firstByte, v128.load(y, 32), secondMask, secondByte));
  const d = inline.always(match(v128.load(x, 48), firstMask, firstByte, v128.load(y, 48), secondMask, secondByte));
  if (!v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) return 0;
  for (let candidates = inline.always(toMask(a, b, c, d)); candidates; candidates &= candidates - 1) {
    const start = at + <usize>ctz(candidates);
    if (inline.always(matchesAt(needle, start)) && start + load<u8>(needle, LENGTH) <= to)
      return candidates & -candidates;
  }
  return 0;
}

function matchesAt(needle: usize, at: usize): bool {
  const lowMasks = v128.load(needle, MASKS);
  const highMasks = v128.load(needle, MASKS + 16);
  const lowBytes = v128.load(needle, BYTES);
  const highBytes = v128.load(needle, BYTES + 16);
  return i8x16.all_true(
    inline.always(match(v128.load(at), lowMasks, lowBytes, v128.load(at, 16), highMasks, highBytes)),
  );
}

/** Marks the lanes in which `x` equals `xBytes` and `y` equals `yBytes`, ignoring the bits set in their masks. */
function match(x: v128, xMasks: v128, xBytes: v128, y: v128, yMasks: v128, yBytes: v128): v128 {
  return v128.and(i8x16.eq(v128.or(x, xMasks), xBytes), i8x16.eq(v128.or(y, yMasks), yBytes));
}
