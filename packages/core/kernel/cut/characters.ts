// The rules of `src/text/utf8.ts`: a sequence has up to six bytes, and an invalid byte counts as a character.
import { toMask } from '../vectors';

/** The address that is so many characters on from another, or `end`. */
export function skipCharacters(start: usize, end: usize, count: usize): usize {
  if (count >= end - start) return end;
  let at = start;
  for (let left = count; left > 0 && at < end; ) {
    if (load<i8>(at) < 0) {
      at += inline.always(characterLength(at, end));
      left--;
    } else {
      const beyondAscii = inline.always(toMask(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
      const run = min(<usize>ctz(beyondAscii), left);
      at += run;
      left -= run;
    }
  }
  return min(at, end);
}

function characterLength(at: usize, end: usize): usize {
  const lead: u32 = load<u8>(at);
  const length = clz(~lead << 24);
  if (lead < 0xc2 || lead > 0xfd || at + length > end) return 1;
  let codePoint = lead & (0x7f >> length);
  for (let offset: u32 = 1; offset < length; offset++) {
    const byte: u32 = load<u8>(at + offset);
    if ((byte & 0xc0) !== 0x80) return 1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isOverlong = codePoint >> (5 * length - 4) === 0;
  const isSurrogate = codePoint - 0xd800 < 0x800;
  return isOverlong || isSurrogate ? 1 : length;
}
