import { BLOCK } from '../vectors';
import { padWith, WINDOW } from './memory';
import { spaceMask } from './spaces';

/** 1 if the previous chunk ended in white space or there was no previous chunk, otherwise 0. */
let followsSpace: u64 = 1;

export function resetWords(): void {
  followsSpace = 1;
}

/**
 * Counts the words that start in the first `length` bytes of the input buffer. A word starts at each non-space byte
 * that follows a space or the start of the input. In this example `_` is a space, and the lowest bit is on the left:
 *
 *   input                    t o _ b e _ _ o r
 *   spaces                   . . 1 . . 1 1 . .
 *   (spaces << 1) | carry    1 . . 1 . . 1 1 .    the bytes that follow a space
 *   ... & ~spaces            1 . . 1 . . . 1 .    3 words
 */
export function countWords(length: usize): u32 {
  const end = WINDOW + length;
  padWith(end, 0x20);
  let words: u64 = 0;
  let spaces = followsSpace << 63;
  for (let at = WINDOW; at < end; at += BLOCK) {
    const carry = spaces >> 63;
    spaces = inline.always(spaceMask(at));
    words += popcnt(~spaces & ((spaces << 1) | carry));
  }
  followsSpace = (spaces >> ((length - 1) % BLOCK)) & 1;
  return <u32>words;
}
