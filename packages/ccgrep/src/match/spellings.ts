/** The ways that a stretch of a pattern can be spelled in bytes, and the needles that the kernel can find it by. */

import type { ByteString } from '@tools/core/bytes';
import { chanceOf, MAX_NEEDLE_LENGTH, MAX_NEEDLES, type MaskedByte, type Needle } from './needles.ts';

interface Place extends MaskedByte {
  /** Whether the mask lets in more than the pattern does. */
  readonly isLoose: boolean;
}

/** Null is a gap: any number of unknown bytes. */
type Spelling = ReadonlyArray<Place | null>;
export type Spellings = readonly Spelling[];

export interface Needles {
  readonly needles: readonly Needle[];
  /** Whether they are found just where the spellings are. */
  readonly isExact: boolean;
}

export const EMPTY: Spellings = [[]];
export const ANYTHING: Spellings = [[null]];

/** If more places than this look like a match, checking each costs more than an expression takes for all. */
const MAX_CHANCE = 1 / 400;
/** Enough to choose a rare needle from. */
const MAX_LENGTH = 4 * MAX_NEEDLE_LENGTH;

/** One of several characters, each given by its bytes. */
export function anyCharacter(characters: readonly ByteString[]): Spellings {
  const [first] = characters;
  if (first === undefined || characters.some(({ length }) => length !== first.length)) return ANYTHING;
  const bytes = Array.from(first, (_, index) => {
    const value = first.charCodeAt(index);
    return { value, mask: characters.reduce((mask, other) => mask | (other.charCodeAt(index) ^ value), 0) };
  });
  const freeBits = bytes.reduce((bits, { mask }) => bits + mask.toString(2).replaceAll('0', '').length, 0);
  return [bytes.map((byte) => ({ ...byte, isLoose: 2 ** freeBits > characters.length }))];
}

export function oneAfterAnother(a: Spellings, b: Spellings): Spellings {
  if (a.length * b.length > MAX_NEEDLES) return oneAfterAnother(a, ANYTHING);
  return a.flatMap((start) =>
    start.length > MAX_LENGTH ? [[...start.slice(0, MAX_LENGTH), null]] : b.map((end) => [...start, ...end]),
  );
}

export function oneOf(branches: readonly Spellings[]): Spellings {
  const all = branches.flat();
  return all.length > MAX_NEEDLES ? ANYTHING : all;
}

/** Undefined if they would not pay. */
export function needlesFor(spellings: Spellings): Needles | undefined {
  const needles = spellings.map(rarestStretch);
  const isExact = needles.every(
    (needle, index) => needle.length === spellings[index]?.length && !needle.some(({ isLoose }) => isLoose),
  );
  if (needles.some(({ length }) => length === 0)) return undefined;
  const pays = isExact || needles.reduce((sum, needle) => sum + chanceOfAll(needle), 0) <= MAX_CHANCE;
  return pays ? { needles, isExact } : undefined;
}

function rarestStretch(spelling: Spelling): Place[] {
  const stretches: Place[][] = [[]];
  for (const place of spelling) {
    const last = stretches.at(-1) as Place[];
    if (place && last.length < MAX_NEEDLE_LENGTH) last.push(place);
    else stretches.push(place ? [place] : []);
  }
  return stretches.reduce((a, b) => (a.length === 0 || chanceOfAll(b) < chanceOfAll(a) ? b : a));
}

function chanceOfAll(needle: Needle): number {
  return needle.reduce((chance, byte) => chance * chanceOf(byte), 1);
}
