export type FileType =
  'file' | 'directory' | 'symlink' | 'fifo' | 'socket' | 'character-device' | 'block-device' | 'unknown';

export const SETUID = 0o4000;
export const SETGID = 0o2000;
export const STICKY = 0o1000;
export const PERMISSION_BITS = 0o7777;

/** By the top four bits of a mode, which mean the same on every system that Node runs on. */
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

export function fileType(mode: number): FileType {
  return TYPES[(mode >> 12) & 0xf] ?? 'unknown';
}

/** A mode as `ls -l` shows it, such as `drwxrwxrwt`. */
export function formatMode(mode: number): string {
  return (
    TYPE_LETTERS[fileType(mode)] +
    triad(mode >> 6, mode & SETUID ? 'Ss' : '-x') +
    triad(mode >> 3, mode & SETGID ? 'Ss' : '-x') +
    triad(mode, mode & STICKY ? 'Tt' : '-x')
  );
}

/** A mode's permissions as four octal digits, such as `0644`. */
export function formatOctal(mode: number): string {
  return (mode & PERMISSION_BITS).toString(8).padStart(4, '0');
}

function triad(bits: number, executeLetters: string): string {
  return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + executeLetters.charAt(bits & 1);
}
