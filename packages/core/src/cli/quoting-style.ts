import { QUOTING_STYLES, type QuotingStyle, quoteValue } from '../text/quote.ts';
import type { Context } from './context.ts';
import { matchChoice } from './values.ts';

/** Returns the style named by `$QUOTING_STYLE`, or undefined if it is unset or invalid. Warns if it is invalid. */
export function readQuotingStyle(context: Context): QuotingStyle | undefined {
  const word = context.env('QUOTING_STYLE');
  if (word === undefined) return undefined;
  const style = matchChoice(word, QUOTING_STYLES);
  if (!style)
    context.warn(
      `QUOTING_STYLE: ignored, since ${quoteValue(word)} is not a known quoting style; valid styles include literal, shell and c`,
    );
  return style;
}
