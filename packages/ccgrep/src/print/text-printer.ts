import { isUtf8 } from 'node:buffer';
import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Matcher } from '../match/matcher.ts';
import type { Settings } from '../settings.ts';
import { type Colors, NO_COLORS, type Role, readColors } from './colors.ts';
import type { Line, Printer, SearchedFile } from './printer.ts';

/** The width of numbers under -T when the input's size is unknown: the digits in the largest 64-bit file offset. */
const WIDTH_FOR_STREAMS = 19;

export class TextPrinter implements Printer {
  private readonly colors: Colors;
  private fileName: ByteString = '';
  private showsName = false;
  private numberWidth = 0;

  constructor(
    private readonly settings: Settings,
    private readonly matcher: Matcher,
    private readonly context: Context,
  ) {
    this.colors = settings.color ? readColors(context, settings.inverts) : NO_COLORS;
  }

  startFile({ name, isOneOfMany, size }: SearchedFile): void {
    const { showsNames = isOneOfMany, showsLineNumbers, initialTab } = this.settings;
    this.fileName = this.colors.paint('fn', this.context.display(name));
    this.showsName = showsNames;
    if (!initialTab) return;
    this.numberWidth = size === undefined ? WIDTH_FOR_STREAMS : String(size + Number(showsLineNumbers)).length;
  }

  startGroup(): void {
    const { groupSeparator } = this.settings;
    if (groupSeparator !== undefined)
      this.context.stdout.writeOnce('group', '', this.colors.paint('se', groupSeparator).concat('\n'));
  }

  line(line: Line): boolean {
    const { onlyMatching, inverts, lineEnd } = this.settings;
    const { stdout } = this.context;
    const { text } = line;
    const hasMatches = line.isSelected !== inverts;
    if (onlyMatching) return !hasMatches || this.writeMatches(line);
    if (!this.isText(text)) return false;
    stdout.write(this.prefix(line, 0, text));
    if (this.colors === NO_COLORS) stdout.write(text);
    else this.writeColored(line, hasMatches);
    stdout.write(lineEnd);
    return true;
  }

  get bareLines(): Printer['bareLines'] {
    const { onlyMatching, showsLineNumbers, showsOffsets } = this.settings;
    const hasPrefix = this.showsName || showsLineNumbers || showsOffsets;
    return hasPrefix || onlyMatching || this.colors !== NO_COLORS ? undefined : (lines) => this.writeBare(lines);
  }

  count(count: number): void {
    this.context.stdout.write(this.namePrefix(':').concat(String(count), '\n'));
  }

  name(): void {
    this.context.stdout.write(this.fileName.concat(this.settings.nulAfterName ? '\0' : '\n'));
  }

  end(): void {}

  private isText(bytes: ByteString): boolean {
    const { binaryFiles, utf8 } = this.settings;
    return binaryFiles === 'text' || !utf8 || isValidUtf8(bytes);
  }

  private writeBare(lines: Buffer): boolean {
    const { binaryFiles, utf8, lineEnd } = this.settings;
    const { stdout } = this.context;
    if (binaryFiles !== 'text' && utf8 && !isUtf8(lines)) {
      for (const line of lines.toString('latin1').split(lineEnd).slice(0, -1)) {
        if (isValidUtf8(line)) stdout.write(line.concat(lineEnd));
      }
      return false;
    }
    stdout.writeBuffer(lines);
    return true;
  }

  private namePrefix(separator: ByteString): ByteString {
    if (!this.showsName) return '';
    return this.fileName.concat(this.settings.nulAfterName ? '\0' : this.colors.paint('se', separator));
  }

  private prefix({ isSelected, number, offset }: Line, start: number, text: ByteString): ByteString {
    const { showsLineNumbers, showsOffsets, initialTab } = this.settings;
    const separator = isSelected ? ':' : '-';
    let prefix = this.namePrefix(separator);
    if (showsLineNumbers) prefix = prefix.concat(this.numberPrefix('ln', number, separator));
    if (showsOffsets) prefix = prefix.concat(this.numberPrefix('bn', offset + start, separator));
    return initialTab && prefix !== '' && text !== '' ? prefix.concat('\t') : prefix;
  }

  private numberPrefix(role: Role, number: number, separator: ByteString): ByteString {
    const { paint } = this.colors;
    return paint(role, String(number).padStart(this.numberWidth)).concat(paint('se', separator));
  }

  /** Prints each match on its own line, for -o. Stops and returns false at a match that is not valid text. */
  private writeMatches(line: Line): boolean {
    const role = line.isSelected ? 'ms' : 'mc';
    for (const { start, end } of this.matcher.spansIn(line.text)) {
      const match = line.text.slice(start, end);
      if (!this.isText(match)) return false;
      this.context.stdout.write(
        this.prefix(line, start, match).concat(this.colors.paint(role, match), this.settings.lineEnd),
      );
    }
    return true;
  }

  private writeColored({ text, isSelected }: Line, hasMatches: boolean): void {
    const { paint, open } = this.colors;
    const { stdout } = this.context;
    const [lineRole, matchRole] = isSelected ? (['sl', 'ms'] as const) : (['cx', 'mc'] as const);
    let position = 0;
    for (const { start, end } of hasMatches && open(matchRole) ? this.matcher.spansIn(text) : []) {
      stdout.write(open(lineRole).concat(text.slice(position, start), paint(matchRole, text.slice(start, end))));
      position = end;
    }
    // Keep a final carriage return outside the colour. The colour's erase-to-end-of-line sequence would otherwise run
    // with the cursor in the first column, and wipe the line.
    const end = Math.max(position, text.endsWith('\r') ? text.length - 1 : text.length);
    if (end > position) stdout.write(paint(lineRole, text.slice(position, end)));
    stdout.write(text.slice(end));
  }
}
