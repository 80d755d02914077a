import type { ByteString } from '@tools/core/bytes';
import type { Environment } from '@tools/core/text';

/** The capabilities of `GREP_COLORS`: matches and lines, selected or context; name, number, offset and separator. */
const DEFAULTS = { ms: '01;31', mc: '01;31', sl: '', cx: '', fn: '35', ln: '32', bn: '32', se: '36' };

export type Role = keyof typeof DEFAULTS;

export interface Colors {
  paint(role: Role, text: ByteString): ByteString;
  /** The sequence that starts a role's colour; empty if it has none. */
  open(role: Role): ByteString;
}

export const NO_COLORS: Colors = { paint: (_, text) => text, open: () => '' };

export function readColors(env: Environment, inverts: boolean): Colors {
  const codes: Record<string, string> = { ...DEFAULTS };
  let clear = '\x1b[K';
  let swapsLines = false;
  for (const [, key = '', code] of (env('GREP_COLORS') ?? '').matchAll(/(\w+)(?:=([\d;]*))?(?::+|$)/gy)) {
    if (key === 'ne') clear = '';
    if (key === 'rv') swapsLines = inverts;
    if (code !== undefined) for (const role of key === 'mt' ? ['ms', 'mc'] : [key]) codes[role] = code;
  }
  if (swapsLines) Object.assign(codes, { sl: codes.cx, cx: codes.sl });
  const open = (role: Role): ByteString => (codes[role] ? `\x1b[${codes[role]}m${clear}` : '');
  return { open, paint: (role, text) => (codes[role] ? `${open(role)}${text}\x1b[m${clear}` : text) };
}
