import { type ByteString, toBytes } from '../bytes/byte-string.ts';

export type Environment = (name: string) => ByteString | undefined;

export interface Locale {
  /** True if text is UTF-8. If false, every byte is one character and only ASCII is printable. */
  readonly utf8: boolean;
  /** The language tag used for sorting, such as `en-US`, or undefined to sort in byte order. */
  readonly collation: string | undefined;
  /** The language tag used for formatting numbers, or undefined for no thousands separators. */
  readonly numbers: string | undefined;
}

export function processEnvironment(name: string): ByteString | undefined {
  const value = process.env[name];
  return value === undefined ? undefined : toBytes(value);
}

/** Reads the locale from `LC_ALL`, the other `LC_` variables and `LANG`. If none is set, uses `C.UTF-8`. */
export function readLocale(env: Environment): Locale {
  const setting = (category: string): string => env('LC_ALL') || env(category) || env('LANG') || 'C.UTF-8';
  const language = (category: string): string | undefined => {
    const [name = ''] = setting(category).split('.');
    return isPlainC(name) ? undefined : name.replace(/@.*/, '').replace('_', '-');
  };
  return {
    utf8: !isPlainC(setting('LC_CTYPE')),
    collation: language('LC_COLLATE'),
    numbers: language('LC_NUMERIC'),
  };
}

function isPlainC(name: string): boolean {
  return name === 'C' || name === 'POSIX';
}
