/**
 * Implements `ls -v`, which compares the numbers in names by value, so that `a-1.9` sorts before `a-1.10`. It follows
 * the "Version sort ordering" chapter of the GNU coreutils manual.
 *
 * A name is split into pairs of text and number, and two names are compared pair by pair. File extensions are used only
 * to break ties: `a-1.10.tar.gz` is first compared as `['a-', '1'], ['.', '10']`. These names are in order:
 *
 *   a-1.9.tar.gz  a-1.9.1.tar.gz  a-1.10~rc1.tar.gz  a-1.10.tar.gz
 */

import type { ByteString } from '@tools/core/bytes';

const EXTENSIONS = /(?<=.)(?:\.[A-Za-z~][A-Za-z\d~]*)+$/s;
/** The groups that names sort into before anything else is compared: `.`, `..`, other dot files, then the rest. */
const RANKS = [/^\.$/, /^\.\.$/, /^\./, /^/];
const TEXT_THEN_NUMBER = /(\D*)0*(\d*)/g;

/**
 * The sort key of a name. Keys are compared by `rank` (dot files first), then by `stem` (the name without extensions
 * such as `.tar.gz`), and then by the `whole` name.
 */
export interface VersionKey {
  readonly rank: number;
  readonly stem: Part[];
  readonly whole: Part[];
}

type Part = readonly [text: ByteString, number: string];

export function versionKey(name: ByteString): VersionKey {
  const rank = RANKS.findIndex((pattern) => pattern.test(name));
  return { rank, stem: toParts(name.replace(EXTENSIONS, '')), whole: toParts(name) };
}

export function compareVersions(a: VersionKey, b: VersionKey): number {
  return a.rank - b.rank || compareParts(a.stem, b.stem) || compareParts(a.whole, b.whole);
}

function toParts(name: ByteString): Part[] {
  return [...name.matchAll(TEXT_THEN_NUMBER)].map(([, text = '', number = '']) => [text, number]);
}

function compareParts(a: Part[], b: Part[]): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const [textA, numberA] = a[index] ?? ['', ''];
    const [textB, numberB] = b[index] ?? ['', ''];
    const order =
      compareText(textA, textB) ||
      numberA.length - numberB.length ||
      Number(numberA > numberB) - Number(numberA < numberB);
    if (order !== 0) return order;
  }
  return 0;
}

function compareText(a: ByteString, b: ByteString): number {
  for (let index = 0; a !== b; index++) {
    if (a[index] !== b[index]) return weight(a[index]) - weight(b[index]);
  }
  return 0;
}

/** Returns a character's sort weight. The order is `~`, the end of the text (undefined), letters, then all others. */
function weight(character: string | undefined): number {
  if (character === undefined) return 0;
  if (character === '~') return -1;
  return character.charCodeAt(0) + (/[A-Za-z]/.test(character) ? 0 : 256);
}
