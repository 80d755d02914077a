import { unsupported } from './syntax.ts';

export type Flags = ReadonlySet<'i' | 'm' | 'n' | 's' | 'x' | 'xx' | 'U'>;

/** Matches an inline flag setting such as `(?i-s)`, which applies until the end of the enclosing group. */
export const FLAG_SETTING = /\(\?(\^?[imnsxJU]*)(?:(?<!\^\w*)-([imnsxJU]*))?\)/y;
/** Matches the opening of a non-capturing group, `(?:` or `(?i-s:`, starting just after the `(`. */
export const FLAG_GROUP = /\?(\^?[imnsxJU]*)(?:(?<!\^\w*)-([imnsxJU]*))?:/y;

export function changeFlags(flags: Flags, added: string, removed: string): Flags {
  if (added.includes('J')) throw unsupported('the (?J) option for duplicate group names');
  const cleared = `${added.startsWith('^') ? 'imnsx' : ''}${added.includes('x') ? 'x' : ''}`;
  const kept = [...flags].filter((flag) => !cleared.includes(flag.charAt(0)));
  const all = [...kept, ...(added.match(/[imnsxU]/g) ?? []), ...(added.match(/xx/) ?? [])];
  return new Set(all.filter((flag) => !removed.includes(flag.charAt(0)))) as Flags;
}
