const PREFIXES = 'KMGTPEZYRQ';

/** A size in at most four characters or so (`1023`, `1.5K`, `10M`), rounded up. */
export function humanSize(bytes: number, base: 1000 | 1024 = 1024): string {
  if (bytes < base) return String(bytes);
  let power = 1;
  while (Math.ceil(bytes / base ** power) >= base) power++;
  const tenths = Math.ceil((bytes * 10) / base ** power);
  const amount = tenths < 100 ? (tenths / 10).toFixed(1) : String(Math.ceil(bytes / base ** power));
  return amount + sizePrefix(power, base);
}

/** The letter for a power of the base. SI writes kilo with a small k. */
export function sizePrefix(power: number, base: 1000 | 1024): string {
  return power === 1 && base === 1000 ? 'k' : PREFIXES.charAt(power - 1);
}

interface Size {
  readonly bytes: number;
  readonly base: 1000 | 1024;
  /** 1 for K, 2 for M and so on; 0 without a suffix. */
  readonly power: number;
}

/** Reads `12`, `4K` or `4KiB` (powers of 1024), `4kB` (powers of 1000), or a suffix alone. */
export function parseSize(text: string): Size | undefined {
  const match = /^(\d*)(?:([KMGTPEZYRQkmgt])(iB|B|D)?)?$/.exec(text);
  if (!match || text === '') return undefined;
  const [, digits, prefix, suffix] = match;
  const base = suffix === 'B' || suffix === 'D' ? 1000 : 1024;
  const power = prefix ? PREFIXES.indexOf(prefix.toUpperCase()) + 1 : 0;
  return { bytes: Number(digits || 1) * base ** power, base, power };
}
