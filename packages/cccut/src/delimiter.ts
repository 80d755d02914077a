import type { ByteString } from '@tools/core/bytes';
import { characterStart } from '@tools/core/text';

/** The index of the next delimiter, or the text's length if there is none. */
export type DelimiterFinder = (text: ByteString, from: number) => number;

/** In UTF-8, a delimiter that is a lone byte does not count where it is part of a character. */
export function delimiterFinder(delimiter: ByteString, utf8: boolean): DelimiterFinder {
  const find: DelimiterFinder = (text, from) => {
    const index = text.indexOf(delimiter, from);
    return index < 0 ? text.length : index;
  };
  if (!utf8 || delimiter.length > 1 || delimiter < '\x80') return find;
  const isInCharacter = (text: ByteString, index: number): boolean =>
    characterStart(text, index) < index || characterStart(text, index + 1) === index;
  return (text, from) => {
    let index = find(text, from);
    while (index < text.length && isInCharacter(text, index)) index = find(text, index + 1);
    return index;
  };
}
