import type { ByteString } from '@tools/core/bytes';
import { characterStart } from '@tools/core/text';

/** The index of the next delimiter, or the text's length if there is none. */
export type DelimiterFinder = (text: ByteString, from: number) => number;

export function delimiterFinder(delimiter: ByteString, utf8: boolean): DelimiterFinder {
  const find: DelimiterFinder = (text, from) => {
    const index = text.indexOf(delimiter, from);
    return index < 0 ? text.length : index;
  };
  if (!needsCharacterCheck(delimiter, utf8)) return find;
  return (text, from) => {
    let index = find(text, from);
    while (index < text.length && isInCharacter(text, index)) index = find(text, index + 1);
    return index;
  };
}

/** Whether every byte of one value is a delimiter, which is all that the kernel can look for. */
export function isPlainByte(delimiter: ByteString, utf8: boolean): boolean {
  return delimiter.length === 1 && !needsCharacterCheck(delimiter, utf8);
}

/** In UTF-8, a delimiter that is a lone byte does not count where it is part of a character. */
function needsCharacterCheck(delimiter: ByteString, utf8: boolean): boolean {
  return utf8 && delimiter.length === 1 && delimiter >= '\x80';
}

function isInCharacter(text: ByteString, index: number): boolean {
  return characterStart(text, index) < index || characterStart(text, index + 1) === index;
}
