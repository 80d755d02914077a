/** The factor, from `BENCH_SCALE`, by which input sizes and timing durations are reduced for a quick trial run. */
export const SCALE: number = Number(process.env.BENCH_SCALE || 1);

export function checkScale(): void {
  if (!(SCALE > 0 && SCALE <= 1)) throw new Error('BENCH_SCALE must be above 0 and at most 1');
}

export function scaled(count: number): number {
  return Math.max(1, Math.round(count * SCALE));
}
