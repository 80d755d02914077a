import type { Context } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { expandGlobs, fileRecord, loadGitIgnore } from '@tools/core/stat';
import { JsonWriter, maskUnprintable } from '@tools/core/text';
import type { Candidate } from './candidate.ts';
import { compileExpression } from './expression.ts';
import type { Arguments } from './flags.ts';
import { Plan } from './plan.ts';
import { search } from './search.ts';

export async function ccfind({ options, operands }: Arguments, context: Context): Promise<void> {
  const { stdout, locale, platform } = context;
  const expressionStart = [...operands, '!'].findIndex((word) => /^(-.+|[!(])$/s.test(word));
  const words = operands.slice(expressionStart);

  const json = options.jsonStyle && new JsonWriter(stdout, options.jsonStyle);
  const print = (file: Candidate, ending: string): void => {
    if (json) json.write(fileRecord(file, plan.owners, platform));
    else stdout.write((stdout.isTerminal ? maskUnprintable(file.path, locale.utf8) : file.path) + ending);
  };
  const plan: Plan = new Plan(context, options.follow ?? 'never', print);
  const expression = compileExpression(words, plan);
  if (json && plan.formats) throw new UsageError(`--${options.jsonStyle}: cannot be used with -printf`);
  const evaluate = (file: Candidate): void => {
    if (expression(file) && !plan.hasAction && !plan.hasQuit) print(file, '\n');
  };

  const ignoreRules = options['git-ignore'] ? await loadGitIgnore() : undefined;
  for (const root of expressionStart > 0 ? await expandGlobs(operands.slice(0, expressionStart), context) : ['.']) {
    try {
      if (!plan.hasQuit) search(root, evaluate, plan, ignoreRules);
    } catch (error) {
      context.report(root, error);
    }
  }
  for (const ending of plan.endings) ending();
  json?.end();
}
