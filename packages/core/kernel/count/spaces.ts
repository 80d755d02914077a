import { equalMask, toMask } from '../vectors';

export let isUtf8 = true;
let noBreakSpacesSeparate = true;
/** A multibyte space can straddle two 64-byte blocks. This mask marks its remaining bytes in the next block. */
let carriedSpaceBits: u64 = 0;

export function setLocale(utf8: bool, noBreakSpaces: bool): void {
  isUtf8 = utf8;
  noBreakSpacesSeparate = noBreakSpaces;
}

/**
 * Returns a mask of the 64 bytes at `at` that are white space, including every byte of a multibyte space. Call it for
 * consecutive blocks in order, because a multibyte space can continue into the next block.
 */
export function spaceMask(at: usize): u64 {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  const spaces = inline.always(toMask(asciiSpaces(a), asciiSpaces(b), asciiSpaces(c), asciiSpaces(d)));
  // If all 64 bytes are ASCII, skip the search for non-ASCII spaces.
  if (i8x16.bitmask(v128.or(v128.or(a, b), v128.or(c, d))) === 0) return spaces;
  return spaces | (isUtf8 ? inline.always(wideSpaceMask(at)) : inline.always(byteSpaceMask(at)));
}

/**
 * Marks the bytes that are ASCII white space: 0x20, and 9 to 13 (tab to carriage return). Adding 0x72 maps 9 to 13 onto
 * 0x7B to 0x7F, the highest signed values, so one comparison finds all five.
 */
function asciiSpaces(bytes: v128): v128 {
  const controls = i8x16.gt_s(i8x16.add(bytes, i8x16.splat(0x72)), i8x16.splat(0x7a));
  return v128.or(controls, i8x16.eq(bytes, i8x16.splat(0x20)));
}

/**
 * Returns a mask of the 0xA0 bytes in the 64 bytes at `at`. In the C locale, GNU wc 9.11 treats that byte as a no-break
 * space, which separates words unless POSIXLY_CORRECT is set. GNU wc 9.1 does not.
 */
function byteSpaceMask(at: usize): u64 {
  return noBreakSpacesSeparate ? inline.always(equalMask(at, i8x16.splat(<i8>0xa0))) : 0;
}

/**
 * Returns a mask of the bytes of the multibyte UTF-8 spaces in the 64 bytes at `at`. A SIMD filter first finds the few
 * sequences that could be spaces, and only those are checked one by one:
 *
 *   input        61 E2 80 83 E2 80 99    a, an em space, a curly apostrophe
 *   candidates    .  1  .  .  1  .  .
 *   result        .  1  1  1  .  .  .
 */
function wideSpaceMask(at: usize): u64 {
  let spaces = carriedSpaceBits;
  carriedSpaceBits = 0;
  const a = inline.always(wideSpaceCandidates(at));
  const b = inline.always(wideSpaceCandidates(at + 16));
  const c = inline.always(wideSpaceCandidates(at + 32));
  const d = inline.always(wideSpaceCandidates(at + 48));
  if (i8x16.bitmask(v128.or(v128.or(a, b), v128.or(c, d))) === 0) return spaces;
  for (let left = inline.always(toMask(a, b, c, d)); left; left &= left - 1) {
    const index = ctz(left);
    const bytes = inline.always(wideSpaceBytes(at + <usize>index));
    spaces |= bytes << index;
    carriedSpaceBits |= (bytes >> 1) >> (63 - index);
  }
  return spaces;
}

/**
 * Marks the positions in the 16 bytes at `at` where a multibyte space could start. The byte patterns are C2 A0, E2 80,
 * E2 81, E1 xx 80 and E3 xx 80.
 */
function wideSpaceCandidates(at: usize): v128 {
  const first = v128.load(at);
  const second = v128.load(at, 1);
  const third = v128.load(at, 2);
  const noBreak = v128.and(i8x16.eq(first, i8x16.splat(<i8>0xc2)), i8x16.eq(second, i8x16.splat(<i8>0xa0)));
  const general = v128.and(i8x16.eq(first, i8x16.splat(<i8>0xe2)), i8x16.lt_s(second, i8x16.splat(<i8>0x82)));
  const isE1orE3 = i8x16.eq(v128.or(first, i8x16.splat(2)), i8x16.splat(<i8>0xe3));
  return v128.or(v128.or(noBreak, general), v128.and(isE1orE3, i8x16.eq(third, i8x16.splat(<i8>0x80))));
}

/** Returns one set bit for each byte of the multibyte space at `at` (0b11 or 0b111), or 0 if there is no space. */
function wideSpaceBytes(at: usize): u64 {
  const bytes = bswap(load<u32>(at)) >> 8;
  if (bytes >> 8 === 0xc2a0) return noBreakSpacesSeparate ? 0b11 : 0;
  // The three-byte no-break spaces: U+2007, U+202F and U+2060.
  if (bytes === 0xe28087 || bytes === 0xe280af || bytes === 0xe281a0) return noBreakSpacesSeparate ? 0b111 : 0;
  // The spaces U+2000 to U+200A, and the line and paragraph separators U+2028 and U+2029.
  if (bytes - 0xe28080 <= 0x0a || bytes - 0xe280a8 <= 1) return 0b111;
  // The Ogham space U+1680, the mathematical space U+205F and the ideographic space U+3000.
  return bytes === 0xe19a80 || bytes === 0xe2819f || bytes === 0xe38080 ? 0b111 : 0;
}
