import type { Context } from '@tools/core/cli';
import { FileSearcher } from './gather/file-searcher.ts';
import { forEachFile } from './gather/files.ts';
import { Matcher } from './match/matcher.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { TextPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

const [SELECTED, NONE_SELECTED] = [0, 1];

export function ccgrep(settings: Settings, context: Context): void {
  const { report, jsonStyle } = settings;
  const matcher = new Matcher(settings, () => context.warn('warning: a repeat in the pattern has nothing to repeat'));
  const printer = jsonStyle
    ? jsonPrinter(jsonStyle, matcher, context.stdout)
    : new TextPrinter(settings, matcher, context);
  const searcher = new FileSearcher(settings, matcher, printer, context);

  if (canSelect(settings) || report === 'without') forEachFile(settings, searcher, context);
  if (report !== 'nothing') printer.end();
  // With -q, a selected line outweighs any error.
  if (searcher.hasSelected && report === 'nothing') context.status = SELECTED;
  else context.status ||= searcher.hasSelected ? SELECTED : NONE_SELECTED;
}

/** As in GNU, no file is even opened when it is plain that no line can be selected. */
function canSelect({ patterns, scope, inverts, maxCount }: Settings): boolean {
  const matchesAll = scope === 'anywhere' && patterns.length === 1 && patterns[0] === '';
  return maxCount > 0 && (inverts ? !matchesAll : patterns.length > 0);
}
