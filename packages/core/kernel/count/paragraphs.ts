/**
 * Counts paragraphs with arithmetic on bit masks, which have one bit for each input byte. A paragraph starts at the
 * first text (a byte that is not white space) in the input or after a blank line.
 *
 * The trick is that addition can search. A 1 added to a run of 1 bits carries along the run, and sets the first 0 bit
 * after it. `~newlines` is 0 only at newlines, so adding a bit to it sets the bit of the next newline. Two additions
 * find the paragraphs:
 *
 *   1. Search from the text to the next newline. Any newline that is not reached ends a blank line.
 *   2. Search from each blank line to the next text. Each text byte that is reached starts a paragraph.
 *
 * In this example `_` is a space, `$` is a newline, and carries move to the right:
 *
 *   input                    a _ $ b $ _ $ c
 *   text                     1 . . 1 . . . 1
 *   newlines                 . . 1 . 1 . 1 .
 *   reachedByText            . . 1 . 1 1 . .    ~newlines + text
 *   blankLines               . . . . . . 1 .    newlines & ~reachedByText
 *   reachedByBlank           1 1 1 . 1 1 . 1    ~text + blankLines + 1 (for the start of the input)
 *   text & reachedByBlank    1 . . . . . . 1    2 paragraphs
 */

import { BLOCK, equalMask } from '../vectors';
import { padWith, WINDOW } from './memory';
import { spaceMask } from './spaces';

/** 1 if the current line has had any text so far, otherwise 0. Carried from one 64-byte block to the next. */
let lineHasText: u64 = 0;
/** 1 if there has been no text since the last blank line or the start of the input, otherwise 0. */
let followsBlankLine: u64 = 1;
let hasSeenLine = false;
let firstLineHasText = false;

export function resetParagraphs(): void {
  lineHasText = 0;
  followsBlankLine = 1;
  hasSeenLine = false;
  firstLineHasText = false;
}

/** Returns whether the first line of the input has text. Used to join the counts of adjacent parts of a file. */
export function startsInParagraph(): bool {
  return firstLineHasText;
}

/** Returns whether a paragraph is still open: the input has had text, and no blank line has followed that text. */
export function endsInParagraph(): bool {
  return followsBlankLine === 0;
}

/** Counts the paragraphs that start in the first `length` bytes of the input buffer. */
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

/** Returns the carry (0 or 1) out of the top bit of the 64-bit addition of `a` and `b` that gave `sum`. */
function carryOut(a: u64, b: u64, sum: u64): u64 {
  return ((a & b) | ((a | b) & ~sum)) >> 63;
}
