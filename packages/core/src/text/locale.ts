import { type ByteString, toBytes } from '../bytes/byte-string.ts';

export type Environment = (name: string) => ByteString | undefined;

export interface Locale {
  /** Whether text is UTF-8. Otherwise every byte is a character, and only ASCII is printable. */
  readonly utf8: boolean;
  /** The language whose order names sort in, such as `en-US`; undefined for byte order. */
  readonly collation: string | undefined;
  /** The language that numbers are written in; undefined for no separators. */
  readonly numbers: string | undefined;
}

export function processEnvironment(name: string): ByteString | undefined {
  const value = process.env[name];
  return value === undefined ? undefined : toBytes(value);
}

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
