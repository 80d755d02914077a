import { type ByteString, lowerAscii } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import { type FileInfo, type FileType, SETGID, SETUID, STICKY } from '@tools/core/stat';
import { type Entry, EXECUTE_BITS } from '../gather/entry.ts';
import { type ColorKey, colorsLinksAsTargets, isColored, type Palette, type SuffixColor } from '../settings/palette.ts';
import type { Tint } from './detail-colors.ts';

const OTHERS_MAY_WRITE = 0o002;

/**
 * Marks where the first colour in a directory's listing starts. `Colorizer.write` removes the marker, and prints a
 * reset sequence there if this is the first colour of the whole output. U+0100 is not a byte, so no file name contains
 * it.
 */
const FIRST_COLOR_MARKER = '\u0100' as ByteString;

export type Writer = Pick<Output, 'write'>;

const KEY_OF_TYPE: Readonly<Record<FileType, ColorKey>> = {
  file: 'fi',
  directory: 'di',
  symlink: 'ln',
  fifo: 'pi',
  socket: 'so',
  'block-device': 'bd',
  'character-device': 'cd',
  unknown: 'or',
};

/**
 * Chooses each name's colour from `LS_COLORS`, and wraps text in the escape sequences for it. Print the result with
 * `Colorizer.write`, which removes an internal marker character from it.
 */
export class Colorizer {
  /** The `*.suffix` rules of `LS_COLORS`, grouped by lower-cased suffix. */
  private readonly suffixRules = new Map<ByteString, SuffixColor[]>();
  private readonly suffixLengths: readonly number[];
  private hasPainted = false;

  constructor(
    private readonly palette: Palette,
    private readonly output: Output,
  ) {
    for (const rule of palette.suffixes) {
      const rules = this.suffixRules.get(lowerAscii(rule.suffix)) ?? [];
      if (!rules.some(({ suffix }) => suffix === rule.suffix))
        this.suffixRules.set(lowerAscii(rule.suffix), [...rules, rule]);
    }
    this.suffixLengths = [...new Set(palette.suffixes.map(({ suffix }) => suffix.length))];
  }

  colorOfName({ name, type, info, link }: Entry): ByteString | undefined {
    const asTarget = colorsLinksAsTargets(this.palette);
    if (type === 'symlink' && !link?.info && (asTarget || isColored(this.palette, 'or'))) return this.palette.codes.or;
    const shown = (asTarget && link?.info) || info;
    return this.colorOf(name, shown ? this.keyOf(shown, info?.links) : KEY_OF_TYPE[type]);
  }

  colorOfTarget({ link, info }: Entry): ByteString | undefined {
    if (link?.info) return this.colorOf(link.target, this.keyOf(link.info, info?.links));
    return this.palette.codes[isColored(this.palette, 'mi') ? 'mi' : 'or'];
  }

  /** Returns the escape sequence that starts a row in the normal-text colour (`no` in `LS_COLORS`), if one is set. */
  startRow(): ByteString {
    return isColored(this.palette, 'no') ? this.firstMark().concat(this.sequence(this.palette.codes.no)) : '';
  }

  /**
   * Wraps `text` in the escape sequences for `color`. If the text `wraps` onto another line, this also clears to the
   * end of that line, which a background colour would otherwise fill.
   */
  paint(text: ByteString, color: ByteString | undefined, wraps: boolean): ByteString {
    const hasNormal = isColored(this.palette, 'no');
    if (color === undefined && !hasNormal) return text;
    const undoNormal = hasNormal ? this.sequence('') : '';
    const start = color === undefined ? '' : undoNormal.concat(this.sequence(color));
    return this.firstMark().concat(start, text, this.reset(), (wraps && this.palette.codes.cl) || '');
  }

  /** Colours text other than a name, such as a size or an icon, and then restores the row's normal colour. */
  readonly tint: Tint = (text, code) =>
    this.firstMark().concat(this.sequence(code), text, this.reset(), this.startRow());

  startListing(): this {
    this.hasPainted = false;
    return this;
  }

  /**
   * Prints text that may contain colours. Like GNU ls, it writes one reset sequence before the first colour of the
   * whole output.
   */
  write(text: ByteString): void {
    const mark = text.indexOf(FIRST_COLOR_MARKER);
    if (mark >= 0) {
      this.output.write(text.slice(0, mark));
      this.output.writeOnce('color', this.reset());
    }
    this.output.write(text.slice(mark + 1));
  }

  /**
   * Ends the output. If colours were printed and `LS_COLORS` redefines how an escape sequence starts or ends (`lc`,
   * `rc`), this writes one empty sequence to restore the terminal, as GNU ls does.
   */
  finish(): void {
    const { lc, rc } = this.palette.codes;
    if (lc !== '\x1b[' || rc !== 'm') this.output.writeOnce('color', '', this.sequence(''));
  }

  private firstMark(): ByteString {
    const mark = this.hasPainted ? '' : FIRST_COLOR_MARKER;
    this.hasPainted = true;
    return mark;
  }

  private reset(): ByteString {
    return this.palette.codes.ec ?? this.sequence(this.palette.codes.rs);
  }

  private sequence(code: ByteString = ''): ByteString {
    const { lc = '', rc = '' } = this.palette.codes;
    return lc.concat(code, rc);
  }

  private keyOf({ type, mode }: FileInfo, links = 1): ColorKey {
    const pick = (key: ColorKey, applies: number | boolean): ColorKey | undefined =>
      applies && isColored(this.palette, key) ? key : undefined;
    if (type === 'file') {
      return (
        pick('su', mode & SETUID) ??
        pick('sg', mode & SETGID) ??
        pick('ex', mode & EXECUTE_BITS) ??
        pick('mh', links > 1) ??
        'fi'
      );
    }
    if (type !== 'directory') return KEY_OF_TYPE[type];
    const [isSticky, isOtherWritable] = [mode & STICKY, mode & OTHERS_MAY_WRITE];
    return pick('tw', isSticky && isOtherWritable) ?? pick('ow', isOtherWritable) ?? pick('st', isSticky) ?? 'di';
  }

  private colorOf(name: ByteString, key: ColorKey): ByteString | undefined {
    return (key === 'fi' ? this.ruleFor(name)?.code : undefined) ?? this.palette.codes[key];
  }

  /**
   * Returns the `LS_COLORS` suffix rule for a name, if any. Suffixes match in either case, unless `LS_COLORS` gives
   * different colours to two spellings, such as `*.c` and `*.C`.
   */
  private ruleFor(name: ByteString): SuffixColor | undefined {
    const folded = lowerAscii(name);
    const matches = this.suffixLengths.flatMap((length) => {
      const rules = (length <= name.length && this.suffixRules.get(folded.slice(name.length - length))) || [];
      const ignoresCase = rules.every(({ code }) => code === rules[0]?.code);
      return rules.filter(({ suffix }) => ignoresCase || name.endsWith(suffix));
    });
    return matches.length > 1 ? this.palette.suffixes.find((rule) => matches.includes(rule)) : matches[0];
  }
}
