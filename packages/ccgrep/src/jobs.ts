import type { Context } from '@tools/core/cli';
import { gitIgnoreIf } from '@tools/core/git';
import type { Pool, Runner } from '@tools/core/pool';
import { ScanBuffer } from '@tools/core/scan';
import { FileSearcher } from './gather/file-searcher.ts';
import { fileJob, type Operand } from './gather/files.ts';
import { Matcher } from './match/matcher.ts';
import { jsonPrinter } from './print/json-printer.ts';
import type { Printer } from './print/printer.ts';
import { TextPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

interface Jobs {
  readonly printer: Printer;
  /** Searches the operands on the thread pool, and produces the value `true` for each file that has a selected line. */
  readonly searchEach: Runner<Operand, true>;
}

/** Builds the matcher and printer, and registers the search with the thread pool. Runs once on every thread. */
export function defineJobs(
  settings: Settings,
  context: Context,
  pool: Pool,
  ignore = gitIgnoreIf(settings.gitIgnore, context),
): Jobs {
  const warn = (): void =>
    context.warn('warning: a repetition operator (*, +, ? or {N}) in the pattern has nothing before it to repeat');
  const matcher = new Matcher(settings, warn, showsMatches(settings));
  const printer = settings.jsonStyle
    ? jsonPrinter(settings.jsonStyle, matcher, context.stdout)
    : new TextPrinter(settings, matcher, context);
  const searcher = new FileSearcher({ settings, matcher, printer, buffer: new ScanBuffer() }, context, pool);
  return { printer, searchEach: pool.define(fileJob(settings, searcher, context, ignore)) };
}

function showsMatches({ report, onlyMatching, color, jsonStyle }: Settings): boolean {
  return report === 'lines' && (onlyMatching || color || jsonStyle !== undefined);
}
