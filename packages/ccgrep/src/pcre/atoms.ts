/**
 * Syntax nodes for PCRE's anchors, word boundaries, `.` and `\R`. As in `grep -P`, `$` matches only at the very end of
 * the text, and not before a final newline.
 */
import type { Alphabet } from './alphabet.ts';
import { escapeClass } from './classes.ts';
import { ANY_CHARACTER, choice, type Node, negativeLookAhead, type SetNode, sequence } from './syntax.ts';

export const START: Node = assertion('^');
export const END: Node = assertion('$');
export const LINE_START: Node = assertion('(?:^|(?<=\\n)(?!$))');
export const LINE_END: Node = assertion('(?=\\n|$)');
export const NOT_NEWLINE: SetNode = { ...ANY_CHARACTER, members: '\\n' };

export const ASSERTION_ESCAPE = /\\([AbBGKzZ])/y;

export function assertionEscape(letter: string, alphabet: Alphabet): Node {
  if (letter === 'K') return { kind: 'keep' };
  if (letter === 'G') return { kind: 'search-start' };
  if (letter === 'b' || letter === 'B') return wordEdge(letter, alphabet);
  if (letter === 'Z') return assertion('(?=\\n?$)');
  return letter === 'A' ? START : END;
}

export function wordCharacter(alphabet: Alphabet): SetNode {
  return alphabet.set(escapeClass('w', alphabet));
}

/** Returns the node for `[[:<:]]` (start of a word) or `[[:>:]]` (end of a word). */
export function wordSide(isStart: boolean, alphabet: Alphabet): Node {
  const look: Node = { kind: 'look', item: wordCharacter(alphabet), isBehind: !isStart, isNegated: false };
  return sequence(wordEdge('b', alphabet), look);
}

/** Returns the node for `\R`, which matches any line break. It never matches just the CR of a CRLF. */
export function lineBreak(alphabet: Alphabet): Node {
  const crlf = sequence(alphabet.character(13, false), alphabet.character(10, false));
  return choice(crlf, sequence(negativeLookAhead(crlf), alphabet.set(escapeClass('v', alphabet))));
}

function wordEdge(letter: 'b' | 'B', alphabet: Alphabet): Node {
  if (!alphabet.usesProperties) return assertion(`\\${letter}`);
  const word = `[${wordCharacter(alphabet).members}]`;
  return assertion(`(?${letter === 'b' ? '=' : '!'}(?<!${word})${word}|(?<=${word})(?!${word}))`);
}

function assertion(source: string): Node {
  return { kind: 'assert', source };
}
