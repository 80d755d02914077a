/**
 * The command-line framework shared by all tools.
 *
 * A tool describes its flags in a `Command`, which drives parsing, help, shell completion and the man page. `main`
 * parses the arguments, calls the tool's `toSettings`, and then runs its action. Both receive a `Context`, which
 * provides the environment, the clock and the standard streams.
 */
export type { ArgumentsOf } from './arguments.ts';
export { defineCommand, extensions, type Glossary, group, type Keyword, type Manual } from './command.ts';
export { Context, type When } from './context.ts';
export type { Host } from './host.ts';
export { NAME_RULE_FLAGS, parseNameRules } from './name-rules.ts';
export { nulListHint, readFiles0, readNulList } from './nul-list.ts';
export { checkGitIgnore, inputPaths, onePath } from './operands.ts';
export { Progress } from './progress.ts';
export { readQuotingStyle } from './quoting-style.ts';
export { readList } from './read-list.ts';
export { main } from './run.ts';
export {
  GIT_IGNORE_FLAG,
  JSON_FLAGS,
  lineEndOf,
  THREAD_FLAGS,
  type ThreadSettings,
  TOTAL_SIZE,
  threadSettings,
  WHEN,
  ZERO_TERMINATED_FLAG,
} from './shared-flags.ts';
export { ENCODING_FLAG, lineSource, parseEncoding, textSource } from './text-input.ts';
export { badValue, matchChoice, parseChoices, parseCount } from './values.ts';
