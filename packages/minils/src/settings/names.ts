import { type Context, readQuotingStyle, type When } from '@tools/core/cli';
import type { QuotingStyle } from '@tools/core/text';
import type { Arguments } from '../flags.ts';
import { type Palette, readPalette } from './palette.ts';

export type Indicators = 'none' | 'slash' | 'file-type' | 'classify';

export interface NameSettings {
  readonly quotingStyle: QuotingStyle;
  readonly masksControls: boolean;
  readonly indicators: Indicators;
  readonly palette: Palette | undefined;
  readonly icons: boolean;
  /** The host name for the `file://` URLs of `--hyperlink`. Undefined if hyperlinks are off. */
  readonly hyperlinkHost: string | undefined;
}

export function nameSettings({ options, optionsInOrder }: Arguments, context: Context): NameSettings {
  const { isTerminal } = context.stdout;
  const applies = (when: When | undefined): boolean => when === 'always' || (when === 'auto' && isTerminal);

  let indicators: Indicators = 'none';
  for (const { name, value } of optionsInOrder) {
    if (name === 'indicator-style') indicators = value as Indicators;
    // `--classify=never` does not cancel an earlier `-F` or `-p`.
    if (name === 'classify' && applies(value as When)) indicators = 'classify';
  }
  return {
    quotingStyle: options['quoting-style'] ?? readQuotingStyle(context) ?? (isTerminal ? 'shell-escape' : 'literal'),
    masksControls: options.controls ? options.controls === 'hide' : isTerminal,
    indicators,
    palette: context.wantsColor(options.color ?? 'auto') ? readPalette(context) : undefined,
    icons: applies(options.icons),
    hyperlinkHost: applies(options.hyperlink) ? process.getBuiltinModule('node:os').hostname() : undefined,
  };
}
