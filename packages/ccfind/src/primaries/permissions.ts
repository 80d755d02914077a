import { PERMISSION_BITS } from '@tools/core/stat';

const CLAUSE = /^([ugoa]*)((?:[-+=](?:[ugo]|[rwxXst]*))+)$/;
const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: PERMISSION_BITS };
const WHAT: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };
const SHIFTS: Readonly<Record<string, number>> = { u: 6, g: 3, o: 0 };

/** The bits that an octal or symbolic mode, as chmod takes it, sets in a file that has none. */
export function parsePermissions(text: string, isDirectory: boolean): number | undefined {
  if (/^0*[0-7]{1,4}$/.test(text)) return Number.parseInt(text, 8);
  const union = (letters: string, bits: Readonly<Record<string, number>>): number =>
    [...letters].reduce((sum, letter) => sum | (bits[letter] ?? 0), 0);
  let mode = 0;
  for (const clause of text.split(',')) {
    const [, who, changes] = CLAUSE.exec(clause) ?? [];
    if (changes === undefined) return undefined;
    const affected = union(who || 'a', WHO);
    for (const [, operator, what = ''] of changes.matchAll(/([-+=])(\w*)/g)) {
      const shift = SHIFTS[what];
      const letters = isDirectory || mode & 0o111 ? what.replace('X', 'x') : what;
      const bits = affected & (shift === undefined ? union(letters, WHAT) : ((mode >> shift) & 7) * 0o111);
      mode = operator === '-' ? mode & ~bits : (operator === '=' ? mode & ~affected : mode) | bits;
    }
  }
  return mode;
}
