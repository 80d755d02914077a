import { BLOCK, equalMask } from '../vectors';
import { padWith, WINDOW } from './memory';
import { spaceMask } from './spaces';

let lineHasText: u64 = 0;
let followsBlankLine: u64 = 1;
let hasSeenLine = false;
let firstLineHasText = false;

export function resetParagraphs(): void {
  lineHasText = 0;
  followsBlankLine = 1;
  hasSeenLine = false;
  firstLineHasText = false;
}

export function startsInParagraph(): bool {
  return firstLineHasText;
}

export function endsInParagraph(): bool {
  return followsBlankLine === 0;
}

/**
 * A paragraph starts at the first text after a blank line. Adding a bit to a run of ones carries it to the run's end,
 * so one addition takes text to the newline that follows it, and another takes blank lines to the text that follows.
 */
export function countParagraphs(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0x20);
  let paragraphs: u64 = 0;
  for (let at = WINDOW; at < end; at += BLOCK) {
    const text = ~inline.always(spaceMask(at));
    const newlines = inline.always(equalMask(at, i8x16.splat(0x0a)));

    const reachedByText = ~newlines + text + lineHasText;
    lineHasText = carryOut(~newlines, text, reachedByText);
    const blankLines = newlines & ~reachedByText;

    const reachedByBlank = ~text + blankLines + followsBlankLine;
    followsBlankLine = carryOut(~text, blankLines, reachedByBlank);
    paragraphs += popcnt(text & reachedByBlank);

    if (!hasSeenLine && (text | newlines) !== 0) {
      hasSeenLine = true;
      firstLineHasText = ctz(text) < ctz(newlines);
    }
  }
  return <u32>paragraphs;
}

function carryOut(a: u64, b: u64, sum: u64): u64 {
  return ((a & b) | ((a | b) & ~sum)) >> 63;
}
