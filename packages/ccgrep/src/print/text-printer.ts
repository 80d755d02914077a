import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { quoteIfUnprintable } from '@tools/core/text';
import type { Matcher } from '../match/matcher.ts';
import type { Settings } from '../settings.ts';
import { type Colors, NO_COLORS, readColors } from './colors.ts';
import type { Line, Printer, Subject } from './printer.ts';

/** The digits of the largest offset that a stream could reach. */
const WIDTH_FOR_STREAMS = 19;

export class TextPrinter implements Printer {
  private readonly colors: Colors;
  private fileName: ByteString = '';
  private showsName = false;
  private numberWidth = 0;
  private hasPrinted = false;

  constructor(
    private readonly settings: Settings,
    private readonly matcher: Matcher,
    private readonly context: Context,
  ) {
    this.colors = context.wantsColor(settings.options.color ?? 'never')
      ? readColors(context.env, settings.inverts)
      : NO_COLORS;
  }

  startFile({ name, isOneOfMany, size }: Subject): void {
    const { options } = this.settings;
    const { stdout, locale } = this.context;
    this.fileName = this.colors.paint('fn', stdout.isTerminal ? quoteIfUnprintable(name, locale.utf8) : name);
    this.showsName = options.names ? options.names === 'show' : isOneOfMany;
    if (!options['initial-tab']) return;
    const bytes = size();
    this.numberWidth =
      bytes === undefined ? WIDTH_FOR_STREAMS : String(bytes + Number(options['line-number'] ?? 0)).length;
  }

  startGroup(): void {
    const { groupSeparator } = this.settings;
    if (this.hasPrinted && groupSeparator !== undefined)
      this.context.stdout.write(`${this.colors.paint('se', groupSeparator)}\n`);
    this.hasPrinted = true;
  }

  line(line: Line): boolean {
    const { options, inverts, lineEnd } = this.settings;
    const { stdout } = this.context;
    const { text } = line;
    const hasMatches = line.isSelected !== inverts;
    if (options['only-matching']) return !hasMatches || this.writeMatches(line);
    if (!this.isText(text)) return false;
    stdout.write(this.prefix(line, 0, text));
    if (this.colors === NO_COLORS) stdout.write(text);
    else this.writeColored(line, hasMatches);
    stdout.write(lineEnd);
    return true;
  }

  count(count: number): void {
    this.context.stdout.write(`${this.namePrefix(':')}${count}\n`);
  }

  name(): void {
    this.context.stdout.write(this.fileName + (this.settings.options.null ? '\0' : '\n'));
  }

  end(): void {}

  private isText(bytes: ByteString): boolean {
    const { binaryFiles, utf8 } = this.settings;
    return binaryFiles === 'text' || !utf8 || isValidUtf8(bytes);
  }

  private namePrefix(separator: string): ByteString {
    return this.showsName
      ? this.fileName + (this.settings.options.null ? '\0' : this.colors.paint('se', separator))
      : '';
  }

  private prefix({ isSelected, number, offset }: Line, start: number, text: ByteString): ByteString {
    const { options } = this.settings;
    const { paint } = this.colors;
    const separator = isSelected ? ':' : '-';
    let prefix = this.namePrefix(separator);
    if (options['line-number'])
      prefix += paint('ln', String(number).padStart(this.numberWidth)) + paint('se', separator);
    if (options['byte-offset'])
      prefix += paint('bn', String(offset + start).padStart(this.numberWidth)) + paint('se', separator);
    return options['initial-tab'] && prefix !== '' && text !== '' ? `${prefix}\t` : prefix;
  }

  /** Stops at a match that is not text, and returns whether there was none. */
  private writeMatches(line: Line): boolean {
    const role = line.isSelected ? 'ms' : 'mc';
    for (const { start, end } of this.matcher.spansIn(line.text)) {
      const match = line.text.slice(start, end);
      if (!this.isText(match)) return false;
      this.context.stdout.write(
        this.prefix(line, start, match) + this.colors.paint(role, match) + this.settings.lineEnd,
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
      stdout.write(open(lineRole) + text.slice(position, start) + paint(matchRole, text.slice(start, end)));
      position = end;
    }
    // Clearing after a carriage return would wipe the line.
    const end = Math.max(position, text.endsWith('\r') ? text.length - 1 : text.length);
    stdout.write((end > position ? paint(lineRole, text.slice(position, end)) : '') + text.slice(end));
  }
}
