import { decode, INVALID } from '../utf8';
import { BLOCK, toMask } from '../vectors';
import { padWith, WINDOW } from './memory';

/** In valid UTF-8, every byte but a continuation byte starts a character. */
export function countValidChars(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0x80);
  let chars: u64 = 0;
  for (let at = WINDOW; at < end; at += BLOCK) chars += popcnt(inline.always(startMask(at)));
  return <u32>chars;
}

/** In any bytes, the characters are ASCII and those lead bytes whose sequence is valid. */
export function countAnyChars(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0xff);
  let chars: u64 = 0;
  for (let at = WINDOW; at < end; at += BLOCK) {
    const high = inline.always(toMask(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
    chars += popcnt(~high);
    const followed = ~inline.always(startMask(at + 1));
    for (let leads = high & inline.always(startMask(at)) & followed; leads; leads &= leads - 1) {
      chars += u64(decode(at + <usize>ctz(leads)) !== INVALID);
    }
  }
  return <u32>chars;
}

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
