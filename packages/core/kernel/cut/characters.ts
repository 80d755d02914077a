import { decode, INVALID, sequenceLength } from '../utf8';
import { toMask } from '../vectors';

/**
 * Returns the address `count` UTF-8 characters after `start`, or `end` if there are not that many before `end`. Runs of
 * ASCII are skipped up to 64 bytes at a time.
 */
export function skipCharacters(start: usize, end: usize, count: usize): usize {
  if (count >= end - start) return end;
  let at = start;
  for (let left = count; left > 0 && at < end; ) {
    if (load<i8>(at) < 0) {
      at += inline.always(characterLength(at, end));
      left--;
    } else {
      const nonAscii = inline.always(toMask(v128.load(at), v128.load(at, 16), v128.load(at, 32), v128.load(at, 48)));
      const run = min(<usize>ctz(nonAscii), left);
      at += run;
      left -= run;
    }
  }
  return min(at, end);
}

/**
 * Returns the length in bytes of the character at `at`. An invalid byte counts as one character, as it does in the
 * JavaScript version (`src/text/utf8.ts`).
 */
function characterLength(at: usize, end: usize): usize {
  const length = inline.always(sequenceLength(load<u8>(at)));
  return at + length <= end && inline.always(decode(at)) !== INVALID ? length : 1;
}
