import { decode, INVALID, sequenceLength } from '../utf8';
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

/** As in `src/text/utf8.ts`, an invalid byte counts as a character. */
function characterLength(at: usize, end: usize): usize {
  const length = inline.always(sequenceLength(load<u8>(at)));
  return at + length <= end && inline.always(decode(at)) !== INVALID ? length : 1;
}
