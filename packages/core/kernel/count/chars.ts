import { decode, INVALID } from '../utf8';
import { BLOCK, toMask } from '../vectors';
import { padWith, WINDOW } from './memory';

/**
 * Counts the characters in input that is known to be valid UTF-8, by counting every byte that is not a continuation
 * byte (0x80 to 0xBF):
 *
 *   input (aéb)   61 C3 A9 62
 *   startMask      1  1  .  1    3 characters
 */
export function countValidChars(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0x80);
  let chars: u64 = 0;
  for (let at = WINDOW; at < end; at += BLOCK) chars += popcnt(inline.always(startMask(at)));
  return <u32>chars;
}

/**
 * Counts the characters in input that may be invalid UTF-8. Each ASCII byte and each valid multibyte sequence counts as
 * one character. Invalid bytes are not counted.
 */
export function countAnyChars(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0xff);
  let chars: u64 = 0;
  for (let at = WINDOW; at < end; at += BLOCK) {
    const high = inline.always(toMask(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
    chars += popcnt(~high);
    // Only a non-ASCII lead byte that is followed by a continuation byte can be valid, so decode only those.
    const followed = ~inline.always(startMask(at + 1));
    for (let leads = high & inline.always(startMask(at)) & followed; leads; leads &= leads - 1) {
      chars += u64(decode(at + <usize>ctz(leads)) !== INVALID);
    }
  }
  return <u32>chars;
}

/**
 * Returns a mask of the 64 bytes at `at` that are not UTF-8 continuation bytes. One signed comparison is enough,
 * because the continuation bytes, 0x80 to 0xBF, are the lowest signed values.
 */
function startMask(at: usize): u64 {
  const lastContinuation = i8x16.splat(<i8>0xbf);
  return inline.always(
    toMask(
      i8x16.gt_s(v128.load(at), lastContinuation),
      i8x16.gt_s(v128.load(at, 16), lastContinuation),
      i8x16.gt_s(v128.load(at, 32), lastContinuation),
      i8x16.gt_s(v128.load(at, 48), lastContinuation),
    ),
  );
}
