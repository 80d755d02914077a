import { copy } from './bytes';
import { findLineEnds } from './line-ends';
import { HEADROOM, LINE_ENDS, LINE_NUMBER, LINE_NUMBER_SIZE, WINDOW } from './memory';

const NEWLINE: u8 = 0x0a;
const SPACE: u8 = 0x20;
const ZERO: u8 = 0x30;
const NINE: u8 = 0x39;
const NUMBER_END: usize = LINE_NUMBER + LINE_NUMBER_SIZE;
const LAST_DIGIT: usize = NUMBER_END - 2;
/** The minimum length of a printed line number: six columns for the digits, and a tab. */
const MIN_LENGTH: usize = 7;

/**
 * Copies the first `to` bytes of the input buffer to HEADROOM with a number before each line, as `cat -n` does, and
 * returns the address at which the copy ends. The last number used is kept as text at LINE_NUMBER.
 *
 * The input may start or end in the middle of a line: `startsLine` is false if the first line continues an earlier
 * chunk, and so already has a number. Empty lines are numbered only if `numbersBlank` is true.
 */
export function numberLines(to: usize, startsLine: bool, numbersBlank: bool): usize {
  let number = NUMBER_END - MIN_LENGTH;
  while (load<u8>(number - 1) !== SPACE) number--;
  let out = HEADROOM;
  for (let start: usize = 0; start < to; ) {
    const lines = findLineEnds(start, to, NEWLINE);
    for (let line: usize = 0; line < lines; line++) {
      const end = load<u32>(line << 2, LINE_ENDS);
      if ((startsLine || start > 0) && (numbersBlank || end > start)) {
        number = min(number, inline.always(incrementLineNumber()));
        out = inline.always(copy(number, NUMBER_END, out));
      }
      out = inline.always(copy(WINDOW + start, WINDOW + min(end + 1, to), out));
      start = end + 1;
    }
  }
  return out;
}

/** Adds 1 to the decimal text at LINE_NUMBER, and returns the address of the leftmost digit that changed. */
function incrementLineNumber(): usize {
  let digit = LAST_DIGIT;
  while (load<u8>(digit) === NINE) store<u8>(digit--, ZERO);
  store<u8>(digit, max(load<u8>(digit), ZERO) + 1);
  return digit;
}
