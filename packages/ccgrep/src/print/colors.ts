import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';

/**
 * The default colours, by their `GREP_COLORS` keys: match in a selected or context line (ms, mc), rest of a selected or
 * context line (sl, cx), file name (fn), line number (ln), byte offset (bn) and separator (se).
 */
const DEFAULTS = { ms: '01;31', mc: '01;31', sl: '', cx: '', fn: '35', ln: '32', bn: '32', se: '36' };

export type Role = keyof typeof DEFAULTS;

export interface Colors {
  paint(role: Role, text: ByteString): ByteString;
  /** Returns the escape sequence that starts a role's colour, or an empty string if the role has no colour. */
  open(role: Role): ByteString;
}

export const NO_COLORS: Colors = { paint: (_, text) => text, open: () => '' };

export function readColors(context: Context, inverts: boolean): Colors {
  const settings = [...(context.env('GREP_COLORS') ?? '').matchAll(/(\w+)(?:=([\d;]*))?(?::+|$)/gy)];
  const has = (name: string): boolean => settings.some(([, key]) => key === name);
  const [old] = /^[\d;]+$/.exec(context.env('GREP_COLOR') ?? '') ?? [];
  if (old && !has('mt') && !(has('ms') && has('mc')))
    context.warn(`warning: GREP_COLOR is deprecated; set GREP_COLORS='mt=${old}' instead`);
  const codes: Record<string, string> = { ...DEFAULTS, ...(old && { ms: old, mc: old }) };
  for (const [, key = '', code] of settings) {
    if (code !== undefined) Object.assign(codes, key === 'mt' ? { ms: code, mc: code } : { [key]: code });
  }
  if (inverts && has('rv')) Object.assign(codes, { sl: codes.cx, cx: codes.sl });

  const sequence = (code: string): ByteString => toBytes(`\x1b[${code}m${has('ne') ? '' : '\x1b[K'}`);
  const starts = new Map(
    Object.entries(codes).map(([role, code]) => [role, code === '' ? '' : sequence(code)] as const),
  );
  const end = sequence('');
  const open = (role: Role): ByteString => starts.get(role) ?? '';
  const paint = (role: Role, text: ByteString): ByteString => {
    const start = open(role);
    return start === '' ? text : start.concat(text, end);
  };
  return { open, paint };
}
