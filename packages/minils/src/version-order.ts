import type { ByteString } from '@tools/core/bytes';

const EXTENSIONS = /(?<=.)(?:\.[A-Za-z~][A-Za-z\d~]*)+$/s;
/** `.`, `..`, hidden names, and the rest. */
const RANKS = [/^\.$/, /^\.\.$/, /^\./, /^/];
const TEXT_THEN_NUMBER = /(\D*)0*(\d*)/g;

/** Orders names as the "Version sort ordering" chapter of the coreutils manual describes. */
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

/** A tilde comes before even the end of the text, and letters before everything else. */
function weight(character: string | undefined): number {
  if (character === undefined) return 0;
  if (character === '~') return -1;
  return character.charCodeAt(0) + (/[A-Za-z]/.test(character) ? 0 : 256);
}
