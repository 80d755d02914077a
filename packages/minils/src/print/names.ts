import { type ByteString, b, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { baseName, type Platform } from '@tools/core/path';
import type { FileType } from '@tools/core/stat';
import { displayWidth, isPrintable, type Quoting, quote, sanitize } from '@tools/core/text';
import { type Directory, type Entry, EXECUTE_BITS } from '../gather/entry.ts';
import type { Settings } from '../settings.ts';
import { Colorizer } from './colorizer.ts';
import type { Tint } from './detail-colors.ts';
import { fileUrl } from './file-url.ts';
import type { IconOf } from './icons.ts';

const TYPE_INDICATORS: Readonly<Partial<Record<FileType, ByteString>>> = {
  directory: '/',
  symlink: b`@`,
  fifo: b`|`,
  socket: b`=`,
};
/** For each indicator style, the extra characters to quote in names, so they are not mistaken for type indicators. */
const INDICATORS_TO_QUOTE = { none: '', slash: '', 'file-type': '*=>@|', classify: '=>@|' };

const EXECUTABLE_INDICATOR = b`*`;
/** The columns that an icon takes: one for the glyph, and one for a space that a wide glyph can overflow into. */
const ICON_WIDTH = 2;
const ARROW = b` -> `;
const CONTROLS = /[\0-\x1f\x7f]|\xc2[\x80-\x9f]|\xe2\x80[\xa8\xa9]/g;

/** Formats file names, adding the quotes, colours, icons, hyperlinks and type indicators that the flags ask for. */
export class Names {
  readonly colorizer: Colorizer | undefined;
  /** Colours the text beside the names, such as sizes and tree lines. Undefined if that text is not coloured. */
  readonly tint: Tint | undefined;
  private readonly iconOf: IconOf | undefined;
  private readonly iconWidth: number;
  private readonly platform: Platform;
  private readonly quoting: Quoting;
  private readonly headingQuoting: Quoting;
  private readonly alignsQuotes: boolean;

  constructor(
    private readonly settings: Settings,
    { locale: { utf8 }, platform, stdout }: Context,
    /** Text to put before and after each name and heading (not link targets). `--dired` passes NUL to locate names. */
    private readonly mark: ByteString = '',
  ) {
    this.platform = platform;
    const { quotingStyle: style, indicators, format, lineWidth, palette } = settings;
    this.quoting = { style, utf8, special: (style === 'escape' ? ' ' : '') + INDICATORS_TO_QUOTE[indicators] };
    this.headingQuoting = { style, utf8, special: ':' };
    const hasColumns = format === 'long' || ((format === 'vertical' || format === 'across') && lineWidth > 0);
    this.alignsQuotes = hasColumns && !settings.tree && ['shell', 'shell-escape', 'c-maybe'].includes(style);
    this.colorizer = palette && new Colorizer(palette, stdout);
    this.tint = settings.colorsDetails ? this.colorizer?.tint : undefined;
    this.iconOf = settings.icons ? (require('#icons') as typeof import('#icons')).iconOf : undefined;
    this.iconWidth = settings.icons ? ICON_WIDTH : 0;
  }

  /** Returns true if some names are quoted, so the unquoted ones need a leading space to line up with them. */
  needAligning(entries: readonly Entry[]): boolean {
    return this.alignsQuotes && entries.some(({ name }) => quote(name, this.quoting) !== name);
  }

  width(name: ByteString, isAligned: boolean): number {
    const { utf8 } = this.quoting;
    const text = this.shown(name, this.quoting);
    // Measure what a terminal draws: nothing for a control character, and one replacement for each invalid byte.
    const drawn = utf8 && !isPrintable(text, utf8) ? sanitize(text.replace(CONTROLS, ''), 'mask', utf8) : text;
    return this.iconWidth + displayWidth(drawn, utf8) + Number(this.isIndented(name, isAligned));
  }

  /** Formats an entry's name, preceded by its icon if icons are on. `column` is the screen column where it starts. */
  name(entry: Entry, isAligned: boolean, column: number): ByteString {
    const indent = this.isIndented(entry.name, isAligned) ? ' ' : '';
    const text = this.shown(entry.name, this.quoting);
    const linked = this.linked(text, entry, isAligned && !indent);
    const color = this.colorizer?.colorOfName(entry);
    const lead = this.icon(entry, color).concat(indent);
    if (!this.colorizer) return lead.concat(this.mark, linked, this.mark);
    const wraps = this.wraps(column, this.iconWidth + indent.length + text.length);
    return lead.concat(this.colorizer.paint(linked, color, wraps));
  }

  /** Formats a name for the long format: `name -> target` for a symbolic link, otherwise the name and its indicator. */
  nameWithTarget(entry: Entry, isAligned: boolean, column: number): ByteString {
    const name = this.name(entry, isAligned, column);
    const { link } = entry;
    if (!link) return entry.type === 'symlink' ? name : name.concat(this.indicator(entry));
    const text = this.shown(link.target, this.quoting);
    const linked = this.linked(text, entry, isAligned && quote(link.target, this.quoting) !== link.target);
    const start =
      column +
      this.iconWidth +
      this.shown(entry.name, this.quoting).length +
      Number(this.isIndented(entry.name, isAligned)) +
      ARROW.length;
    const target =
      this.colorizer?.paint(linked, this.colorizer.colorOfTarget(entry), this.wraps(start, text.length)) ?? linked;
    return name.concat(ARROW, target, link.info ? this.indicator({ type: link.info.type, info: link.info }) : '');
  }

  indicator({ type, info }: Pick<Entry, 'type' | 'info'>): ByteString {
    const { indicators } = this.settings;
    if (indicators === 'none' || (indicators === 'slash' && type !== 'directory')) return '';
    const isProgram = type === 'file' && info !== undefined && (info.mode & EXECUTE_BITS) !== 0;
    return isProgram && indicators === 'classify' ? EXECUTABLE_INDICATOR : (TYPE_INDICATORS[type] ?? '');
  }

  heading(directory: Directory): ByteString {
    return b`${this.mark}${this.linked(this.shown(directory.path, this.headingQuoting), directory, false)}${this.mark}:`;
  }

  private icon({ name, type }: Entry, color: ByteString | undefined): ByteString {
    const glyph = this.iconOf?.(baseName(name, this.platform), type);
    if (glyph === undefined) return '';
    return (color && this.colorizer ? this.colorizer.tint(glyph, color) : glyph).concat(' ');
  }

  private isIndented(name: ByteString, isAligned: boolean): boolean {
    return isAligned && quote(name, this.quoting) === name;
  }

  private shown(name: ByteString, quoting: Quoting): ByteString {
    const text = quote(name, quoting);
    return this.settings.masksControls ? sanitize(text, 'mask', quoting.utf8) : text;
  }

  private linked(text: ByteString, { absolutePath }: Entry | Directory, quotesStayOutside: boolean): ByteString {
    if (absolutePath === undefined) return text;
    const url = toBytes(fileUrl(absolutePath, this.settings.hyperlinkHost ?? '', this.platform));
    const [open, inside, close]: [ByteString, ByteString, ByteString] = quotesStayOutside
      ? [text.charAt(0), text.slice(1, -1), text.slice(-1)]
      : ['', text, ''];
    return b`${open}\x1b]8;;${url}\x1b\\${inside}\x1b]8;;\x1b\\${close}`;
  }

  private wraps(column: number, length: number): boolean {
    const { lineWidth } = this.settings;
    return lineWidth > 0 && Math.floor(column / lineWidth) !== Math.floor((column + length - 1) / lineWidth);
  }
}
