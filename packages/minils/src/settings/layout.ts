import type { ByteString } from '@tools/core/bytes';
import { badValue, type Context } from '@tools/core/cli';
import { quoteValue } from '@tools/core/text';
import type { Arguments } from '../flags.ts';

export type Format = 'single-column' | 'long' | 'commas' | 'across' | 'vertical';

export interface LayoutSettings {
  readonly format: Format;
  /** The maximum line width in columns (`-w`), or 0 for no limit. */
  readonly lineWidth: number;
  /** The number of columns between tab stops (`-T`), or 0 to pad with spaces only. */
  readonly tabSize: number;
  readonly lineEnd: '\n' | '\0';
}

export function layoutSettings({ options, optionsInOrder }: Arguments, context: Context): LayoutSettings {
  let format: Format = context.stdout.isTerminal ? 'vertical' : 'single-column';
  for (const { name, value } of optionsInOrder) {
    if (name !== 'format') continue;
    // `-1` (the value `lines`) does not cancel the long format, which already prints one entry per line.
    if (value !== 'lines') format = value as Format;
    else if (format !== 'long') format = 'single-column';
  }
  const fillsLines = format !== 'long' && format !== 'single-column';
  const setting = (variable: string, isUsed: boolean): number | undefined => {
    const text = context.env(variable);
    const number = text ? parseNumber(text) : undefined;
    if (text && number === undefined && isUsed)
      context.warn(`${variable}: ignored, since ${quoteValue(text)} is not a number`);
    return number;
  };
  return {
    format,
    lineWidth: parseFlag('--width', options.width) ?? context.stdout.columns ?? setting('COLUMNS', fillsLines) ?? 80,
    tabSize: parseFlag('--tabsize', options.tabsize) ?? setting('TABSIZE', fillsLines) ?? 8,
    lineEnd: options.lineEnd ? '\0' : '\n',
  };
}

function parseFlag(flag: string, text: ByteString | undefined): number | undefined {
  if (text === undefined) return undefined;
  const number = parseNumber(text);
  if (number === undefined) throw badValue(flag, text, 'a whole number');
  return number;
}

/** Parses a whole number in C syntax: decimal, octal (`010`) or hexadecimal (`0x10`). Returns undefined if invalid. */
function parseNumber(text: ByteString): number | undefined {
  const digits = /^\s*\+?(0[0-7]*|0x[\da-f]+|[1-9]\d*)$/i.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(/^0(?=\d)/, '0o'));
}
