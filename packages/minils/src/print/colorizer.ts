import { type ByteString, lowerAscii } from '@tools/core/bytes';
import type { Output } from '@tools/core/io';
import { type FileInfo, type FileType, SETGID, SETUID, STICKY } from '@tools/core/stat';
import { type Entry, EXECUTE_BITS } from '../gather/entry.ts';
import { type ColorKey, colorsLinksAsTargets, isColored, type Palette, type SuffixColor } from '../settings/palette.ts';
import type { Tint } from './detail-colors.ts';

const OTHERS_MAY_WRITE = 0o002;

/** Marks the place of the first colour of a listing. It is beyond the range of bytes, so no name holds it. */
const FIRST_COLOR = '\u0100' as ByteString;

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

/** Picks colours and writes their escape sequences. Coloured text must be printed with `Colorizer.write`. */
export class Colorizer {
  /** The rules for each suffix, whatever its case. */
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

  /** What goes before a row's other columns. */
  startRow(): ByteString {
    return isColored(this.palette, 'no') ? this.firstMark().concat(this.sequence(this.palette.codes.no)) : '';
  }

  /** With `wraps`, the rest of the line is cleared too, or a background colour would fill it. */
  paint(text: ByteString, color: ByteString | undefined, wraps: boolean): ByteString {
    const hasNormal = isColored(this.palette, 'no');
    if (color === undefined && !hasNormal) return text;
    const undoNormal = hasNormal ? this.sequence('') : '';
    const start = color === undefined ? '' : undoNormal.concat(this.sequence(color));
    return this.firstMark().concat(start, text, this.reset(), (wraps && this.palette.codes.cl) || '');
  }

  /** For what stands beside a name, after which the row's own colour goes on. */
  readonly tint: Tint = (text, code) =>
    this.firstMark().concat(this.sequence(code), text, this.reset(), this.startRow());

  startListing(): this {
    this.hasPainted = false;
    return this;
  }

  /** Prints all or part of one listing. As in GNU, the first colour of the whole output comes after a reset. */
  write(text: ByteString): void {
    const mark = text.indexOf(FIRST_COLOR);
    if (mark >= 0) {
      this.output.write(text.slice(0, mark));
      this.output.writeOnce('color', this.reset());
    }
    this.output.write(text.slice(mark + 1));
  }

  /** If any colour has been written with sequences that are not the usual ones, they are closed. */
  finish(): void {
    const { lc, rc } = this.palette.codes;
    if (lc !== '\x1b[' || rc !== 'm') this.output.writeOnce('color', '', this.sequence(''));
  }

  private firstMark(): ByteString {
    const mark = this.hasPainted ? '' : FIRST_COLOR;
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
    const [isSticky, isOpen] = [mode & STICKY, mode & OTHERS_MAY_WRITE];
    return pick('tw', isSticky && isOpen) ?? pick('ow', isOpen) ?? pick('st', isSticky) ?? 'di';
  }

  private colorOf(name: ByteString, key: ColorKey): ByteString | undefined {
    return (key === 'fi' ? this.ruleFor(name)?.code : undefined) ?? this.palette.codes[key];
  }

  /** Case matters only where `LS_COLORS` gives two cases of a suffix different colours. */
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
