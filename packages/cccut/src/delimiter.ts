import type { ByteString } from '@tools/core/bytes';
import { characterStart } from '@tools/core/text';

/** Returns the index of the first delimiter at or after `from`, or the text's length if there is none. */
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

/**
 * Returns whether the delimiter can be found with a simple search for one byte, which is the only search that the
 * WebAssembly kernel supports.
 */
export function isPlainByte(delimiter: ByteString, utf8: boolean): boolean {
  return delimiter.length === 1 && !needsCharacterCheck(delimiter, utf8);
}

/**
 * Returns whether the delimiter is a single non-ASCII byte in UTF-8 text. That byte can also occur inside a multibyte
 * character, where it must not count as a delimiter.
 */
function needsCharacterCheck(delimiter: ByteString, utf8: boolean): boolean {
  return utf8 && delimiter.length === 1 && delimiter >= '\x80';
}

function isInCharacter(text: ByteString, index: number): boolean {
  return characterStart(text, index) < index || characterStart(text, index + 1) === index;
}
