import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { errorCode, reasonFor, ToolError, UsageError } from '@tools/core/io';
import { ownersOn } from '@tools/core/stat';
import { expandGlobs, hasNameBrackets } from '@tools/core/walk';
import { compileExpression } from './expression.ts';
import type { Candidate } from './gather/candidate.ts';
import { search } from './gather/search.ts';
import { Plan } from './plan.ts';
import { jsonPrinter, textPrinter } from './print/printer.ts';
import type { Settings } from './settings.ts';

const BRACKETS_HINT = 'with -delete or -exec, brackets alone are taken literally, not as a glob';

export function ccfind({ roots, words, follow, gitIgnore, jsonStyle }: Settings, context: Context): void {
  const { platform } = context;
  const owners = ownersOn(platform);
  const printer = jsonStyle ? jsonPrinter(jsonStyle, { context, owners }) : textPrinter(context);
  const plan = new Plan(context, follow, owners, printer);
  const expression = compileExpression(words, plan);
  if (jsonStyle && plan.formats) throw new UsageError(`--${jsonStyle}: cannot be used with -printf`);
  const evaluate = (file: Candidate): void => {
    if (expression(file) && !plan.hasAction && !plan.hasQuit) printer.file(file, '\n');
  };

  const ignore = gitIgnore ? new GitIgnore(new Repositories(context)) : undefined;
  const literalBrackets = plan.deletes || plan.executes;
  for (const root of expandGlobs(roots, context, { ignore, literalBrackets })) {
    try {
      if (!plan.hasQuit) search(root, evaluate, plan, ignore);
    } catch (error) {
      const mayBeGlob = literalBrackets && hasNameBrackets(root, platform) && errorCode(error) === 'ENOENT';
      context.report(root, mayBeGlob ? new ToolError(`${reasonFor(error)} (${BRACKETS_HINT})`) : error);
    }
  }
  for (const finalize of plan.finalizers) finalize();
  printer.end();
}
