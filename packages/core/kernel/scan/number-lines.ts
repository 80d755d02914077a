import { copy } from './bytes';
import { findLineEnds } from './line-ends';
import { HEADROOM, LINE_ENDS, LINE_NUMBER, LINE_NUMBER_SIZE, WINDOW } from './memory';

const NEWLINE: u8 = 0x0a;
const SPACE: u8 = 0x20;
const ZERO: u8 = 0x30;
const NINE: u8 = 0x39;
const PAST_NUMBER: usize = LINE_NUMBER + LINE_NUMBER_SIZE;
const LAST_DIGIT: usize = PAST_NUMBER - 2;
/** Six digits and the tab. */
const MIN_LENGTH: usize = 7;

/**
 * Copies the window to HEADROOM with a number before each line, and returns the address at which the copy ends. The first
 * line may have begun earlier, and the last may go on. LINE_NUMBER holds the last number as it is printed, and is kept
 * up to date.
 */
export function numberLines(to: usize, startsLine: bool, numbersBlank: bool): usize {
  let number = PAST_NUMBER - MIN_LENGTH;
  while (load<u8>(number - 1) !== SPACE) number--;
  let out = HEADROOM;
  for (let start: usize = 0; start < to; ) {
    const lines = findLineEnds(start, to, NEWLINE);
    for (let line: usize = 0; line < lines; line++) {
      const end = load<u32>(line << 2, LINE_ENDS);
      if ((startsLine || start > 0) && (numbersBlank || end > start)) {
        number = min(number, inline.always(countUp()));
        out = inline.always(copy(number, PAST_NUMBER, out));
      }
      out = inline.always(copy(WINDOW + start, WINDOW + min(end + 1, to), out));
      start = end + 1;
    }
  }
  return out;
}

/** Returns the address of the first digit that has changed. */
function countUp(): usize {
  let digit = LAST_DIGIT;
  while (load<u8>(digit) === NINE) store<u8>(digit--, ZERO);
  store<u8>(digit, max(load<u8>(digit), ZERO) + 1);
  return digit;
}
