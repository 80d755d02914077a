/**
 * Extracts literals from a prefilter. It lists the byte sequences that the prefilter can match, and picks from each
 * sequence a needle: a run of known bytes for the WebAssembly kernel to search for.
 *
 * `(cat|dog)s` has two sequences, `cats` and `dogs`, and each is its own needle. In `ab.xyz` the dot is a gap of
 * unknown bytes, so the needle is the rarer side, `xyz`.
 */

import type { ByteString } from '@tools/core/bytes';
import { chanceOf, MAX_NEEDLE_LENGTH, MAX_NEEDLES, type MaskedByte, type Needle } from './needles.ts';

interface SequenceByte extends MaskedByte {
  /** Whether the mask accepts bytes that the pattern does not. For example, the mask for `[0-9]` also accepts `:`. */
  readonly isLoose: boolean;
}

/** The bytes of one possible match. A null element is a gap of any number of unknown bytes. */
type ByteSequence = ReadonlyArray<SequenceByte | null>;
export type ByteSequences = readonly ByteSequence[];

export interface Needles {
  readonly needles: readonly Needle[];
  /** Whether the needles match exactly the byte sequences that they were chosen from, with no false positives. */
  readonly isExact: boolean;
}

export const EMPTY: ByteSequences = [[]];
export const ANYTHING: ByteSequences = [[null]];

/**
 * Searching for literals (needles) that give false positives is worthwhile only if they occur at most once in 400
 * bytes. If they are more common, checking each hit costs more than running the prefilter's RegExp on all the input.
 */
const MAX_CHANCE = 1 / 400;
/**
 * A byte sequence is truncated once it is longer than this. It is only used to choose a short literal to search for (a
 * needle), and this many bytes offer enough choice.
 */
const MAX_LENGTH = 4 * MAX_NEEDLE_LENGTH;

/**
 * Merges several characters into one byte sequence, by masking out the bits in which they differ: `a` (0x61) and `A`
 * (0x41) give 0x61 with the mask 0x20. Returns `ANYTHING` if the characters have different lengths in bytes.
 */
export function anyCharacter(characters: readonly ByteString[]): ByteSequences {
  const [first] = characters;
  if (first === undefined || characters.some(({ length }) => length !== first.length)) return ANYTHING;
  const bytes = Array.from(first, (_, index) => {
    const value = first.charCodeAt(index);
    return { value, mask: characters.reduce((mask, other) => mask | (other.charCodeAt(index) ^ value), 0) };
  });
  const freeBits = bytes.reduce((bits, { mask }) => bits + mask.toString(2).replaceAll('0', '').length, 0);
  return [bytes.map((byte) => ({ ...byte, isLoose: 2 ** freeBits > characters.length }))];
}

/**
 * Concatenates every sequence in `a` with every sequence in `b`: [`cat`, `dog`] and [`s`] give [`cats`, `dogs`]. If
 * there would be too many results, `b` is treated as unknown bytes.
 */
export function crossProduct(a: ByteSequences, b: ByteSequences): ByteSequences {
  if (a.length * b.length > MAX_NEEDLES) return crossProduct(a, ANYTHING);
  return a.flatMap((start) =>
    start.length > MAX_LENGTH ? [[...start.slice(0, MAX_LENGTH), null]] : b.map((end) => [...start, ...end]),
  );
}

export function union(branches: readonly ByteSequences[]): ByteSequences {
  const all = branches.flat();
  return all.length > MAX_NEEDLES ? ANYTHING : all;
}

/**
 * Chooses a literal to search for (a needle) from each byte sequence: its least common run of known bytes. Returns
 * undefined if a sequence has no known bytes, or if the needles would give too many false positives to be useful.
 */
export function needlesFor(sequences: ByteSequences): Needles | undefined {
  const needles = sequences.map(rarestRun);
  const isExact = needles.every(
    (needle, index) => needle.length === sequences[index]?.length && !needle.some(({ isLoose }) => isLoose),
  );
  if (needles.some(({ length }) => length === 0)) return undefined;
  const isWorthwhile = isExact || needles.reduce((sum, needle) => sum + chanceOfAll(needle), 0) <= MAX_CHANCE;
  return isWorthwhile ? { needles, isExact } : undefined;
}

function rarestRun(sequence: ByteSequence): SequenceByte[] {
  const runs: SequenceByte[][] = [[]];
  for (const byte of sequence) {
    const last = runs.at(-1) as SequenceByte[];
    if (byte && last.length < MAX_NEEDLE_LENGTH) last.push(byte);
    else runs.push(byte ? [byte] : []);
  }
  return runs.reduce((a, b) => (a.length === 0 || chanceOfAll(b) < chanceOfAll(a) ? b : a));
}

function chanceOfAll(needle: Needle): number {
  return needle.reduce((chance, byte) => chance * chanceOf(byte), 1);
}
