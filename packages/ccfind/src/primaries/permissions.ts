import { PERMISSION_BITS, SETGID, SETUID } from '@tools/core/stat';

const CLAUSE = /^([ugoa]*)((?:[-+=](?:[ugo]|[rwxXst]*))+)$/;
const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: PERMISSION_BITS };
const WHAT: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };
const SHIFTS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 };

/**
 * Parses an octal or symbolic chmod mode and returns its permission bits, starting from 0: `u=rw,g=u` gives 0o660.
 * Returns undefined if the mode is invalid.
 */
export function parsePermissions(text: string, isDirectory: boolean): number | undefined {
  if (/^0*[0-7]{1,4}$/.test(text)) return Number.parseInt(text, 8);
  let mode = 0;
  for (const clause of text.split(',')) {
    if (/^[-+=]0*[0-7]{1,4}$/.test(clause)) {
      mode = apply(clause.charAt(0), mode, Number.parseInt(clause.slice(1), 8), PERMISSION_BITS);
      continue;
    }
    const [, who, changes] = CLAUSE.exec(clause) ?? [];
    if (changes === undefined) return undefined;
    const affected = union(who || 'a', WHO);
    // As in chmod, `=` does not clear the setuid and setgid bits of a directory.
    const cleared = isDirectory ? affected & ~(SETUID | SETGID) : affected;
    for (const [, operator = '', what = ''] of changes.matchAll(/([-+=])(\w*)/g)) {
      mode = apply(operator, mode, affected & bitsOf(what, mode, isDirectory), cleared);
    }
  }
  return mode;
}

/**
 * Returns the mode bits for the letters after a chmod operator, such as `rw` or `rX`. The letters `u`, `g` and `o` copy
 * the permissions that the user, group or others already have in `mode`.
 */
function bitsOf(what: string, mode: number, isDirectory: boolean): number {
  const shift = SHIFTS[what];
  if (shift !== undefined) return ((mode >> shift) & 7) * 0o111;
  return union(isDirectory || mode & 0o111 ? what.replace('X', 'x') : what, WHAT);
}

function apply(operator: string, mode: number, bits: number, cleared: number): number {
  if (operator === '-') return mode & ~bits;
  return (operator === '=' ? mode & ~cleared : mode) | bits;
}

function union(letters: string, bits: Readonly<Record<string, number>>): number {
  return [...letters].reduce((sum, letter) => sum | (bits[letter] ?? 0), 0);
}
