import type { Context } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { createOwners } from '@tools/core/stat';
import { compileExpression } from './expression.ts';
import type { Candidate } from './gather/candidate.ts';
import { Plan, type Snapshot } from './plan.ts';
import { needsMoreThanSize } from './primaries/table.ts';
import { Outputs } from './print/outputs.ts';
import { jsonPrinter, textPrinter } from './print/printer.ts';
import type { Settings } from './settings.ts';

/** The data sent to each worker thread. Functions cannot be sent, so each thread compiles its own query from this. */
export interface Setup extends Settings {
  readonly snapshot: Snapshot;
}

export interface Query {
  readonly plan: Plan;
  evaluate(file: Candidate): void;
}

/**
 * Compiles the find expression. The returned `evaluate` runs it on one file. If the expression has no action such as
 * `-exec`, `evaluate` also prints the file when it matches.
 */
export function compileQuery({ words, follow, jsonStyle, snapshot }: Setup, context: Context): Query {
  const owners = createOwners(context.platform);
  const outputs = new Outputs(context, (output) =>
    jsonStyle ? jsonPrinter(jsonStyle, { context, owners, output }) : textPrinter({ context, owners, output }),
  );
  const plan = new Plan(context, follow, owners, outputs, snapshot);
  const expression = compileExpression(words, plan);
  if (jsonStyle && plan.formattingAction)
    throw new UsageError(`--${jsonStyle}: cannot be used with ${plan.formattingAction}`);
  plan.needsOnlySize = !jsonStyle && !plan.formattingAction && !plan.changesFiles && !words.some(needsMoreThanSize);
  const { printer } = outputs.standard;
  const evaluate = (file: Candidate): void => {
    if (expression(file) && !plan.hasAction && !file.endsSearch) printer.file(file, '\n');
  };
  const observeAndEvaluate = (file: Candidate): void => {
    for (const observe of plan.observers) observe(file);
    evaluate(file);
  };
  return { plan, evaluate: plan.observers.length > 0 ? observeAndEvaluate : evaluate };
}
