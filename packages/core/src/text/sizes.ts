const PREFIXES = 'KMGTPEZYRQ';

/** Formats a byte count as `ls -h` does, rounding up: `1023`, `1.5K`, `10M`. */
export function humanSize(bytes: number, base: 1000 | 1024 = 1024): string {
  if (bytes < base) return String(bytes);
  let power = 1;
  while (Math.ceil(bytes / base ** power) >= base) power++;
  const tenths = Math.ceil((bytes * 10) / base ** power);
  const amount = tenths < 100 ? (tenths / 10).toFixed(1) : String(Math.ceil(bytes / base ** power));
  return amount + sizePrefix(power, base);
}

/** Returns the unit letter for a power of `base`: K for 1, M for 2, and so on. Kilo is a lower-case k in base 1000. */
export function sizePrefix(power: number, base: 1000 | 1024): string {
  return power === 1 && base === 1000 ? 'k' : PREFIXES.charAt(power - 1);
}

interface Size {
  readonly bytes: number;
  readonly base: 1000 | 1024;
  /** The exponent of `base` that the suffix represents: 1 for K, 2 for M and so on, or 0 if there is no suffix. */
  readonly power: number;
}

/**
 * Parses a size such as `12`, `4K` or `4KiB` (powers of 1024), or `4kB` (powers of 1000). A bare `K` means `1K`.
 * Returns undefined if the text is not a size.
 */
export function parseSize(text: string): Size | undefined {
  const match = /^(\d*)(?:([KMGTPEZYRQkmgt])(iB|B|D)?)?$/.exec(text);
  if (!match || text === '') return undefined;
  const [, digits, prefix, suffix] = match;
  const base = suffix === 'B' || suffix === 'D' ? 1000 : 1024;
  const power = prefix ? PREFIXES.indexOf(prefix.toUpperCase()) + 1 : 0;
  return { bytes: Number(digits || 1) * base ** power, base, power };
}
