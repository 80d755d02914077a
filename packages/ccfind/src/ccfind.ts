import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { errorCode, reasonFor, ToolError, UsageError } from '@tools/core/io';
import { fileRecord } from '@tools/core/stat';
import { JsonWriter, maskUnprintable } from '@tools/core/text';
import { expandGlobs, hasNameBrackets } from '@tools/core/walk';
import { compileExpression } from './expression.ts';
import type { Arguments } from './flags.ts';
import type { Candidate } from './gather/candidate.ts';
import { search } from './gather/search.ts';
import { Plan } from './plan.ts';

const BRACKETS_HINT = 'with -delete or -exec, brackets alone are taken literally, not as a glob';

export function ccfind({ options, operands }: Arguments, context: Context): void {
  const { stdout, locale, platform } = context;
  const expressionStart = [...operands, '!'].findIndex((word) => /^(-.+|[!(])$/s.test(word));
  const words = operands.slice(expressionStart);

  const json = options.jsonStyle && new JsonWriter(stdout, options.jsonStyle);
  const print = (file: Candidate, ending: string): void => {
    if (json) json.write(fileRecord(file, plan.owners));
    else stdout.write((stdout.isTerminal ? maskUnprintable(file.path, locale.utf8) : file.path) + ending);
  };
  const plan: Plan = new Plan(context, options.follow ?? 'never', print);
  const expression = compileExpression(words, plan);
  if (json && plan.formats) throw new UsageError(`--${options.jsonStyle}: cannot be used with -printf`);
  const evaluate = (file: Candidate): void => {
    if (expression(file) && !plan.hasAction && !plan.hasQuit) print(file, '\n');
  };

  const ignore = options['git-ignore'] ? new GitIgnore(new Repositories(context)) : undefined;
  const literalBrackets = plan.deletes || plan.executes;
  const roots = expressionStart > 0 ? operands.slice(0, expressionStart) : ['.'];
  for (const root of expandGlobs(roots, context, { ignore, literalBrackets })) {
    try {
      if (!plan.hasQuit) search(root, evaluate, plan, ignore);
    } catch (error) {
      const mayBeGlob = literalBrackets && hasNameBrackets(root, platform) && errorCode(error) === 'ENOENT';
      context.report(root, mayBeGlob ? new ToolError(`${reasonFor(error)} (${BRACKETS_HINT})`) : error);
    }
  }
  for (const ending of plan.endings) ending();
  json?.end();
}
