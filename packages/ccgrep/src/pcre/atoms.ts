/** What the one-character operators and the escapes stand for. GNU has `$` match only at the very end. */
import type { Alphabet } from './alphabet.ts';
import { escapeClass } from './classes.ts';
import { ANY_CHARACTER, choice, type Node, notBefore, type SetNode, sequence } from './syntax.ts';

export const START: Node = assertion('^');
export const END: Node = assertion('$');
export const LINE_START: Node = assertion('(?:^|(?<=\\n)(?!$))');
export const LINE_END: Node = assertion('(?=\\n|$)');
export const NOT_NEWLINE: SetNode = { ...ANY_CHARACTER, members: '\\n' };

export const ASSERTION_ESCAPE = /\\([AbBGKzZ])/y;

export function assertionEscape(letter: string, alphabet: Alphabet): Node {
  if (letter === 'K') return { kind: 'keep' };
  if (letter === 'G') return { kind: 'origin' };
  if (letter === 'b' || letter === 'B') return wordEdge(letter, alphabet);
  if (letter === 'Z') return assertion('(?=\\n?$)');
  return letter === 'A' ? START : END;
}

export function wordCharacter(alphabet: Alphabet): SetNode {
  return alphabet.set(escapeClass('w', alphabet));
}

/** `[[:<:]]` or `[[:>:]]`. */
export function wordSide(isStart: boolean, alphabet: Alphabet): Node {
  const look: Node = { kind: 'look', item: wordCharacter(alphabet), isBehind: !isStart, isNegated: false };
  return sequence(wordEdge('b', alphabet), look);
}

/** `\R`, which never takes half of a CRLF. */
export function lineBreak(alphabet: Alphabet): Node {
  const crlf = sequence(alphabet.character(13, false), alphabet.character(10, false));
  return choice(crlf, sequence(notBefore(crlf), alphabet.set(escapeClass('v', alphabet))));
}

function wordEdge(letter: 'b' | 'B', alphabet: Alphabet): Node {
  if (!alphabet.usesProperties) return assertion(`\\${letter}`);
  const word = `[${wordCharacter(alphabet).members}]`;
  return assertion(`(?${letter === 'b' ? '=' : '!'}(?<!${word})${word}|(?<=${word})(?!${word}))`);
}

function assertion(source: string): Node {
  return { kind: 'assert', source };
}
