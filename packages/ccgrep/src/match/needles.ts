import type { ScanKernel } from '@tools/core/scan';

/** Stands for every byte that differs from `value` only in the bits of `mask`. */
export interface MaskedByte {
  readonly value: number;
  readonly mask: number;
}

export type Needle = readonly MaskedByte[];

/** These follow `kernel/scan/needles.ts`. */
export const [MAX_NEEDLES, MAX_NEEDLE_LENGTH] = [16, 32];
const [NEEDLE_SIZE, BYTES, MASKS, LENGTH, RAREST, SECOND_RAREST] = [80, 0, 32, 64, 65, 66];

/** From the most common in prose and code to the least. */
const LETTERS = 'etaoinsrlhdcumpfgybwvkxjqz';

/** Puts up to `MAX_NEEDLES` where the kernel looks for them. None may be empty. */
export function loadNeedles(kernel: ScanKernel, needles: readonly Needle[]): void {
  needles.forEach((needle, index) => {
    const memory = new Uint8Array(kernel.memory.buffer, kernel.NEEDLES.value + index * NEEDLE_SIZE, NEEDLE_SIZE);
    memory.fill(0xff);
    needle.forEach(({ value, mask }, place) => {
      memory[BYTES + place] = value | mask;
      memory[MASKS + place] = mask;
    });
    memory[LENGTH] = needle.length;
    [memory[RAREST], memory[SECOND_RAREST]] = rarestPair(needle);
  });
}

/** A guess at the chance that a byte of a file is one of those that this stands for. */
export function chanceOf({ value, mask }: MaskedByte): number {
  let chance = frequencyOf(value & ~mask);
  for (let bits = mask; bits > 0; bits = (bits - 1) & mask) chance += frequencyOf((value & ~mask) | bits);
  return Math.min(1, chance);
}

function rarestPair(needle: Needle): [number, number] {
  const chances = needle.map(chanceOf);
  const first = chances.indexOf(Math.min(...chances));
  // Neighbours tend to come together, as q and u do.
  const given = chances.map((chance, place) => (place === first ? 4 : chance * (Math.abs(place - first) > 1 ? 1 : 3)));
  return [first, given.indexOf(Math.min(...given))];
}

function frequencyOf(byte: number): number {
  // Text that has any bytes beyond ASCII may have the same few lead bytes in every character.
  if (byte >= 0x80) return byte >= 0xc2 && byte <= 0xef ? 0.05 : 0.004;
  const char = String.fromCharCode(byte);
  const rank = LETTERS.indexOf(char.toLowerCase());
  if (rank >= 0) return 0.09 * 0.85 ** rank * (byte >= 0x61 ? 1 : 0.06);
  if (char === ' ') return 0.17;
  return /[\t\n\r"'(),./0-2:;=_-]/.test(char) ? 0.012 : 0.003;
}
