import { equalMask, toMask } from '../vectors';

export let isUtf8 = true;
let noBreakSpacesSeparate = true;
/** The bytes at the start of the next block that finish a wide space in this one. */
let overhang: u64 = 0;

export function setLocale(utf8: bool, noBreakSpaces: bool): void {
  isUtf8 = utf8;
  noBreakSpacesSeparate = noBreakSpaces;
}

/** The bytes of a block that belong to white space. Blocks must be asked for in order. */
export function spaceMask(at: usize): u64 {
  const a = v128.load(at);
  const b = v128.load(at, 16);
  const c = v128.load(at, 32);
  const d = v128.load(at, 48);
  const spaces = inline.always(toMask(asciiSpaces(a), asciiSpaces(b), asciiSpaces(c), asciiSpaces(d)));
  if (i8x16.bitmask(v128.or(v128.or(a, b), v128.or(c, d))) === 0) return spaces;
  return spaces | (isUtf8 ? inline.always(wideSpaceMask(at)) : inline.always(byteSpaceMask(at)));
}

/** Adding 0x72 moves tab to carriage return, 9 to 13, to the top of the signed range. */
function asciiSpaces(bytes: v128): v128 {
  const controls = i8x16.gt_s(i8x16.add(bytes, i8x16.splat(0x72)), i8x16.splat(0x7a));
  return v128.or(controls, i8x16.eq(bytes, i8x16.splat(0x20)));
}

/** In the C locale GNU takes the byte 0xA0 for a no-break space. */
function byteSpaceMask(at: usize): u64 {
  return noBreakSpacesSeparate ? inline.always(equalMask(at, i8x16.splat(<i8>0xa0))) : 0;
}

/** Vectors pick out the few sequences that start as a space does; only those are looked at one by one. */
function wideSpaceMask(at: usize): u64 {
  let spaces = overhang;
  overhang = 0;
  const a = inline.always(suspects(at));
  const b = inline.always(suspects(at + 16));
  const c = inline.always(suspects(at + 32));
  const d = inline.always(suspects(at + 48));
  if (i8x16.bitmask(v128.or(v128.or(a, b), v128.or(c, d))) === 0) return spaces;
  for (let left = inline.always(toMask(a, b, c, d)); left; left &= left - 1) {
    const index = ctz(left);
    const bytes = inline.always(wideSpaceBytes(at + <usize>index));
    spaces |= bytes << index;
    overhang |= (bytes >> 1) >> (63 - index);
  }
  return spaces;
}

/** C2 A0, E2 80 or 81, and E1 or E3 with 80 two bytes on. */
function suspects(at: usize): v128 {
  const first = v128.load(at);
  const second = v128.load(at, 1);
  const third = v128.load(at, 2);
  const noBreak = v128.and(i8x16.eq(first, i8x16.splat(<i8>0xc2)), i8x16.eq(second, i8x16.splat(<i8>0xa0)));
  const general = v128.and(i8x16.eq(first, i8x16.splat(<i8>0xe2)), i8x16.lt_s(second, i8x16.splat(<i8>0x82)));
  const isE1orE3 = i8x16.eq(v128.or(first, i8x16.splat(2)), i8x16.splat(<i8>0xe3));
  return v128.or(v128.or(noBreak, general), v128.and(isE1orE3, i8x16.eq(third, i8x16.splat(<i8>0x80))));
}

/** One bit for each byte of the space that starts here, or none. */
function wideSpaceBytes(at: usize): u64 {
  const bytes = bswap(load<u32>(at)) >> 8;
  if (bytes >> 8 === 0xc2a0) return noBreakSpacesSeparate ? 0b11 : 0;
  // U+2007, U+202F, U+2060
  if (bytes === 0xe28087 || bytes === 0xe280af || bytes === 0xe281a0) return noBreakSpacesSeparate ? 0b111 : 0;
  // U+2000 to U+200A, U+2028, U+2029
  if (bytes - 0xe28080 <= 0x0a || bytes - 0xe280a8 <= 1) return 0b111;
  // U+1680, U+205F, U+3000
  return bytes === 0xe19a80 || bytes === 0xe2819f || bytes === 0xe38080 ? 0b111 : 0;
}
