/**
 * The type of a file. `'file'` is a regular file, and `'fifo'` is a named pipe. `'unknown'` is any other type, or a
 * type that could not be read.
 *
 * @example
 * ```js
 * import { statFile } from '@tools/core/stat';
 *
 * console.log(statFile('src').type); // directory
 * ```
 */
export type FileType =
  'file' | 'directory' | 'symlink' | 'fifo' | 'socket' | 'character-device' | 'block-device' | 'unknown';

export const SETUID = 0o4000;
export const SETGID = 0o2000;
export const STICKY = 0o1000;
export const PERMISSION_BITS = 0o7777;

/**
 * File types by the top four bits of a 16-bit mode (`S_IFMT`). The values are the same on every system that Node runs
 * on.
 */
const TYPES: Readonly<Record<number, FileType>> = {
  1: 'fifo',
  2: 'character-device',
  4: 'directory',
  6: 'block-device',
  8: 'file',
  10: 'symlink',
  12: 'socket',
};

export const TYPE_LETTERS: Readonly<Record<FileType, string>> = {
  file: '-',
  directory: 'd',
  symlink: 'l',
  fifo: 'p',
  socket: 's',
  'character-device': 'c',
  'block-device': 'b',
  unknown: '?',
};

/**
 * Returns the file type that a mode encodes, or `'unknown'` if the type bits match no type. Never throws.
 *
 * @param mode - The type and permission bits, as in `FileInfo.mode` or Node's `Stats.mode`.
 * @example
 * ```js
 * import { fileType } from '@tools/core/stat';
 *
 * console.log(fileType(0o100644), fileType(0o120777)); // file symlink
 * ```
 */
export function fileType(mode: number): FileType {
  return TYPES[(mode >> 12) & 0xf] ?? 'unknown';
}

/**
 * Formats a mode as the ten characters that `ls -l` shows, including the setuid, setgid and sticky bits. An unknown
 * file type is shown as `?`. Never throws.
 *
 * @param mode - The type and permission bits, as in `FileInfo.mode` or Node's `Stats.mode`.
 * @example
 * ```js
 * import { formatMode } from '@tools/core/stat';
 *
 * console.log(formatMode(0o104755)); // -rwsr-xr-x
 * ```
 */
export function formatMode(mode: number): string {
  return (
    TYPE_LETTERS[fileType(mode)] +
    triad(mode >> 6, mode & SETUID ? 'Ss' : '-x') +
    triad(mode >> 3, mode & SETGID ? 'Ss' : '-x') +
    triad(mode, mode & STICKY ? 'Tt' : '-x')
  );
}

/**
 * Formats a mode's permissions as the four octal digits that `chmod` takes, without the file type. Never throws.
 *
 * @param mode - The type and permission bits, as in `FileInfo.mode` or Node's `Stats.mode`.
 * @example
 * ```js
 * import { formatOctal } from '@tools/core/stat';
 *
 * console.log(formatOctal(0o100644)); // 0644
 * ```
 */
export function formatOctal(mode: number): string {
  return (mode & PERMISSION_BITS).toString(8).padStart(4, '0');
}

/**
 * Formats the low three bits as `rwx`. `executeLetters` holds the last letter for a clear and for a set execute bit.
 */
function triad(bits: number, executeLetters: string): string {
  return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + executeLetters.charAt(bits & 1);
}
