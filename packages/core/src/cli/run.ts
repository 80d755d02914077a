import { toText } from '../bytes/byte-string.ts';
import { attempt, reasonFor, ToolError, UsageError, WriteError } from '../io/errors.ts';
import type { Arguments, Command, FlagGroups } from './command.ts';
import { Context } from './context.ts';
import { COMPLETION_REQUEST, completionScript, completions, helpText } from './help.ts';
import { type Host, processHost } from './host.ts';
import { parseArguments } from './parse.ts';

export type Action<Groups extends FlagGroups> = (args: Arguments<Groups>, context: Context) => void;

/** What a shell reports for a program that SIGPIPE ended, as it ends GNU's tools. */
const CLOSED_PIPE_STATUS = 141;

/** A bin's whole `main`. Output is synchronous, so nothing is pending when it exits. */
export function main<Groups extends FlagGroups>(command: Command<Groups>, action: Action<Groups>): void {
  void run(command, action, processHost()).then((status) => process.exit(status));
}

/** Runs a tool and returns its exit status. Whatever goes wrong becomes one line on standard error. */
export async function run<Groups extends FlagGroups>(
  command: Command<Groups>,
  action: Action<Groups>,
  host: Host,
): Promise<number> {
  const context = new Context(command, host);
  try {
    await dispatch(command, action, context);
    context.stdout.end();
  } catch (error) {
    if (error instanceof WriteError && error.readerLeft) return CLOSED_PIPE_STATUS;
    const hint = error instanceof UsageError ? ` (see ${command.name} --help)` : '';
    attempt(() => context.fail(reasonFor(error) + hint, error instanceof ToolError ? error.status : undefined));
  }
  return context.status;
}

async function dispatch<Groups extends FlagGroups>(
  command: Command<Groups>,
  action: Action<Groups>,
  context: Context,
): Promise<void> {
  const { host, stdout } = context;
  if (host.argv[0] === COMPLETION_REQUEST) return stdout.write(await completions(command, host.argv.map(toText)));
  const args = parseArguments(command, host.argv, host.env);
  const { help, version, completion } = args.options as { help?: true; version?: true; completion?: string };
  if (help) return stdout.write(await helpText(command));
  if (version) return stdout.write(`${command.name} ${command.version}\n`);
  if (completion) return stdout.write(await completionScript(command, completion));
  return action(args, context);
}
