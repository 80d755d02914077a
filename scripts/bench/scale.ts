/** A multiplier for input sizes and measuring times. `BENCH_SCALE=0.1` gives a quick trial at a tenth of the size. */
export const SCALE: number = Number(process.env.BENCH_SCALE || 1);

export function checkScale(): void {
  if (!(SCALE > 0 && SCALE <= 1)) throw new Error('BENCH_SCALE must be above 0 and at most 1');
}

export function scaled(count: number): number {
  return Math.max(1, Math.round(count * SCALE));
}
