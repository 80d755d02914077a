/** Parses `LS_COLORS`, such as `di=01;34:*.tar=31`, which assigns colours to file types and to name suffixes. */

import { type ByteString, toBytes, toText } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { decodeEscapes, type EscapeSyntax } from '@tools/core/text';

const DEFAULTS = {
  lc: '\x1b[',
  rc: 'm',
  rs: '0',
  cl: '\x1b[K',
  di: '01;34',
  ln: '01;36',
  pi: '33',
  so: '01;35',
  bd: '01;33',
  cd: '01;33',
  ex: '01;32',
  su: '37;41',
  sg: '30;43',
  st: '37;44',
  ow: '34;42',
  tw: '30;42',
};
const KEYS_WITHOUT_DEFAULT = ['ec', 'no', 'fi', 'mi', 'or', 'do', 'ca', 'mh'] as const;

/** The two-letter keys of `LS_COLORS`, as dir_colors(5) lists them. */
export type ColorKey = keyof typeof DEFAULTS | (typeof KEYS_WITHOUT_DEFAULT)[number];

export interface SuffixColor {
  readonly suffix: ByteString;
  readonly code: ByteString;
}

export interface Palette {
  readonly codes: Readonly<Partial<Record<ColorKey, ByteString>>>;
  /** The `*.suffix=code` rules, highest precedence first. That is the reverse of their order in `LS_COLORS`. */
  readonly suffixes: readonly SuffixColor[];
}

const COLOR_TERMINALS =
  /color|direct|^(rxvt|screen|tmux|xterm|con\d.*x\d)|^(Eterm|ansi|cons25|console|cygwin|dtterm|gnome|hurd|jfbterm|konsole|kterm|linux|linux-c|mlterm|putty|st|terminator|vt100|vt220)$/;
const ENTRY = /:+|(?:\*((?:\\.|[^\\=:])*)|([^*].))=((?:\\.|[^\\:])*)/gsy;
const ESCAPES: EscapeSyntax = {
  octal: /[0-7]+/,
  hex: /[xX][\da-fA-F]*/,
  letters: { e: '\x1b', '?': '\x7f', _: ' ' },
  hasCarets: true,
  unknown: (sequence) => sequence.slice(1) || sequence,
};

/**
 * Returns the default colours, overridden by `LS_COLORS`. Returns undefined if `LS_COLORS` is malformed (with a
 * warning), or if it is empty and the terminal is not known to support colour.
 */
export function readPalette(context: Context): Palette | undefined {
  const { env, platform } = context;
  const text = env('LS_COLORS') ?? '';
  const hasColors = text || env('COLORTERM') || COLOR_TERMINALS.test(env('TERM') ?? '') || platform === 'win32';
  if (!hasColors) return undefined;
  const palette = parsePalette(text);
  if (!palette) context.warn('LS_COLORS: the value is invalid, so file names are not coloured');
  // On Windows, Node reports every directory as writable by all, so disable the colour for that case (`ow`).
  return palette && platform === 'win32' ? { ...palette, codes: { ...palette.codes, ow: '' } } : palette;
}

/** Returns true if the palette gives `key` a real colour, rather than no code or the reset code `0`. */
export function isColored({ codes }: Palette, key: ColorKey): boolean {
  return !['', '0', '00'].includes(codes[key] ?? '');
}

/** Returns true if `LS_COLORS` has `ln=target`, which colours a symbolic link like the file it points to. */
export function colorsLinksAsTargets({ codes }: Palette): boolean {
  return codes.ln === 'target';
}

function parsePalette(text: ByteString): Palette | undefined {
  const codes: Partial<Record<ColorKey, ByteString>> = {};
  for (const [key, code] of Object.entries(DEFAULTS)) codes[key as ColorKey] = toBytes(code);
  const suffixes: SuffixColor[] = [];
  let parsed = 0;
  for (const [entry, suffix, key, code = ''] of text.matchAll(ENTRY)) {
    parsed += entry.length;
    if (suffix !== undefined) suffixes.unshift({ suffix: decode(suffix), code: decode(code) });
    if (key === undefined) continue;
    const name = toText(key);
    if (!isColorKey(name)) return undefined;
    codes[name] = decode(code);
  }
  return parsed === text.length ? { codes, suffixes } : undefined;
}

function isColorKey(key: string): key is ColorKey {
  return key in DEFAULTS || KEYS_WITHOUT_DEFAULT.some((each) => each === key);
}

function decode(text: ByteString): ByteString {
  return decodeEscapes(text, ESCAPES).bytes;
}
