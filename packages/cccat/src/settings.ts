import type { ByteString } from '@tools/core/bytes';
import { parseEncoding } from '@tools/core/cli';
import type { Encoding } from '@tools/core/io';
import type { Arguments } from './flags.ts';

export interface Markup {
  readonly numbers: 'all' | 'nonblank' | undefined;
  readonly squeezes: boolean;
  readonly showsEnds: boolean;
  readonly showsTabs: boolean;
  readonly showsControls: boolean;
}

export interface Settings {
  readonly operands: readonly ByteString[];
  readonly encoding: Encoding | undefined;
  /**
   * How to number lines and show invisible characters. Undefined if no flag asks for that, so the input is just copied.
   */
  readonly markup: Markup | undefined;
}

export function toSettings(args: Arguments): Settings {
  return { operands: args.operands, encoding: parseEncoding(args.options.encoding), markup: toMarkup(args) };
}

function toMarkup({ options }: Arguments): Markup | undefined {
  const markup: Markup = {
    numbers: options['number-nonblank'] ? 'nonblank' : options.number && 'all',
    squeezes: options['squeeze-blank'] ?? false,
    showsEnds: options.ends !== undefined,
    showsTabs: options.tabs !== undefined,
    showsControls: options.controls !== undefined,
  };
  return Object.values(markup).some(Boolean) ? markup : undefined;
}
