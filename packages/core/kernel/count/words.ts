import { BLOCK } from '../vectors';
import { padWith, WINDOW } from './memory';
import { spaceMask } from './spaces';

let followsSpace: u64 = 1;

export function resetWords(): void {
  followsSpace = 1;
}

/** A word starts at each byte that is no space and follows one. */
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
