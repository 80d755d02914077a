/**
 * Loads needles into the WebAssembly scanning kernel. A needle is a short literal that the kernel searches for in a
 * block of input (the haystack), so that only the lines that contain one need further tests.
 *
 * Each byte of a needle has a mask of bits to ignore. With -i, `cat` is a single needle with the mask 0x20 on every
 * byte, because `c` and `C` differ only in that bit. The kernel uses SIMD to look for the needle's two rarest bytes,
 * and compares the other bytes only where both are found. This module picks those two bytes from estimated frequencies.
 */

import type { ScanKernel } from '@tools/core/scan';

/** Matches every byte that equals `value` apart from the bits in `mask`. `a` with the mask 0x20 matches `a` and `A`. */
export interface MaskedByte {
  readonly value: number;
  readonly mask: number;
}

export type Needle = readonly MaskedByte[];

/** The WebAssembly kernel's limits and memory layout for needles. They must match core's `kernel/scan/needles.ts`. */
export const [MAX_NEEDLES, MAX_NEEDLE_LENGTH] = [16, 32];
const [NEEDLE_SIZE, BYTES, MASKS, LENGTH, RAREST, SECOND_RAREST] = [80, 0, 32, 64, 65, 66];

/** The letters from most to least common in prose and code. */
const LETTERS = 'etaoinsrlhdcumpfgybwvkxjqz';

/** Writes needles into the WebAssembly kernel's memory. There may be at most `MAX_NEEDLES`, and none may be empty. */
export function loadNeedles(kernel: ScanKernel, needles: readonly Needle[]): void {
  needles.forEach((needle, index) => {
    const memory = new Uint8Array(kernel.memory.buffer, kernel.NEEDLES.value + index * NEEDLE_SIZE, NEEDLE_SIZE);
    memory.fill(0xff);
    needle.forEach(({ value, mask }, offset) => {
      memory[BYTES + offset] = value | mask;
      memory[MASKS + offset] = mask;
    });
    memory[LENGTH] = needle.length;
    [memory[RAREST], memory[SECOND_RAREST]] = rarestPair(needle);
  });
}

/** Estimates the probability that a byte of typical input matches this masked byte. */
export function chanceOf({ value, mask }: MaskedByte): number {
  let chance = frequencyOf(value & ~mask);
  for (let bits = mask; bits > 0; bits = (bits - 1) & mask) chance += frequencyOf((value & ~mask) | bits);
  return Math.min(1, chance);
}

/** Returns the offsets of the two bytes of a needle that are least likely to occur together in the input. */
function rarestPair(needle: Needle): [number, number] {
  const chances = needle.map(chanceOf);
  const first = chances.indexOf(Math.min(...chances));
  // Choose the second byte. Penalise the first byte's neighbours, since adjacent letters such as `qu` are correlated.
  const given = chances.map((chance, offset) =>
    offset === first ? 4 : chance * (Math.abs(offset - first) > 1 ? 1 : 3),
  );
  return [first, given.indexOf(Math.min(...given))];
}

function frequencyOf(byte: number): number {
  // Treat UTF-8 lead bytes as common. In Russian text, for example, every letter starts with the byte 0xD0 or 0xD1.
  if (byte >= 0x80) return byte >= 0xc2 && byte <= 0xef ? 0.05 : 0.004;
  const char = String.fromCharCode(byte);
  const rank = LETTERS.indexOf(char.toLowerCase());
  if (rank >= 0) return 0.09 * 0.85 ** rank * (byte >= 0x61 ? 1 : 0.06);
  if (char === ' ') return 0.17;
  return /[\t\n\r"'(),./0-2:;=_-]/.test(char) ? 0.012 : 0.003;
}
