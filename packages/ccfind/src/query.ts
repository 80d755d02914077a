import type { Context } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { ownersOn } from '@tools/core/stat';
import { compileExpression } from './expression.ts';
import type { Candidate } from './gather/candidate.ts';
import { Plan, type Times } from './plan.ts';
import { needsMoreThanSize } from './primaries/info-tests.ts';
import { jsonPrinter, textPrinter } from './print/printer.ts';
import type { Settings } from './settings.ts';

/** All that a thread needs to compile the same query as the others. */
export interface Setup {
  readonly settings: Settings;
  readonly times: Times;
}

export interface Query {
  readonly plan: Plan;
  evaluate(file: Candidate): void;
}

export function compileQuery({ settings: { words, follow, jsonStyle }, times }: Setup, context: Context): Query {
  const owners = ownersOn(context.platform);
  const printer = jsonStyle ? jsonPrinter(jsonStyle, { context, owners }) : textPrinter(context);
  const plan = new Plan(context, follow, owners, printer, times);
  const expression = compileExpression(words, plan);
  if (jsonStyle && plan.formats) throw new UsageError(`--${jsonStyle}: cannot be used with -printf`);
  plan.needsOnlySize = !jsonStyle && !plan.formats && !plan.changesFiles && !words.some(needsMoreThanSize);
  return {
    plan,
    evaluate(file) {
      if (expression(file) && !plan.hasAction && !plan.hasQuit) printer.file(file, '\n');
    },
  };
}
