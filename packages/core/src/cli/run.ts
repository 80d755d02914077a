import { type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { catching, isSystemError, reasonFor, ToolError, UsageError, WriteError } from '../io/errors.ts';
import { sanitize } from '../text/sanitize.ts';
import type { Arguments } from './arguments.ts';
import type { Command, FlagGroups } from './command.ts';
import { completions } from './completion.ts';
import { COMPLETION_REQUEST, completionScript, type Shell } from './completion-scripts.ts';
import { Context, STACK_VARIABLE } from './context.ts';
import { helpText } from './help.ts';
import { type Host, processHost } from './host.ts';
import { parseArguments } from './parse.ts';
import { withoutStreams } from './yargs.ts';

/** The parts of a tool: its flag definitions, a function from parsed arguments to settings, and its main action. */
interface Tool<Groups extends FlagGroups, Settings> {
  readonly command: Command<Groups>;
  toSettings(args: Arguments<Groups>, context: Context): Settings | Promise<Settings>;
  action(settings: Settings, context: Context): void;
}

/** The exit status when the reader closes the output pipe: 128 + SIGPIPE, as a shell reports for GNU tools. */
const CLOSED_PIPE_STATUS = 141;

/** Runs a tool as the current process and exits. All writes are synchronous, so `process.exit` loses no output. */
export function main<Groups extends FlagGroups, Settings>(tool: Tool<Groups, Settings>): void {
  run(tool, processHost()).then((status) => process.exit(status));
}

/** Runs a tool and returns its exit status. An uncaught error is printed as one line on standard error. */
export async function run<Groups extends FlagGroups, Settings>(
  tool: Tool<Groups, Settings>,
  host: Host,
): Promise<number> {
  const context = new Context(tool.command, host);
  try {
    await dispatch(tool, context);
    context.stdout.end();
  } catch (error) {
    if (error instanceof WriteError && error.isBrokenPipe) return CLOSED_PIPE_STATUS;
    const status = error instanceof ToolError ? error.status : undefined;
    const message = context.withStack(fatalMessage(error, tool.command.name), error);
    catching(WriteError, () => context.fail(message, status));
  }
  return context.status;
}

async function dispatch<Groups extends FlagGroups, Settings>(
  { command, toSettings, action }: Tool<Groups, Settings>,
  context: Context,
): Promise<void> {
  const { host, env, stdout } = context;
  const print = (text: Text): void => stdout.write(toBytes(text));
  const [first, ...words] = host.argv;
  if (first === COMPLETION_REQUEST) {
    const candidates = await withoutStreams(() => completions(command, words.map(toText), env));
    return print(candidates.map((candidate) => `${candidate}\n`).join(''));
  }
  const args = parseArguments(command, host.argv, env);
  const { help, version, completion } = args.options as { help?: true; version?: true; completion?: Shell };
  if (help) return print(await withoutStreams(() => helpText(command, stdout.columns)));
  if (version) return print(`${command.name} ${command.version}\n`);
  if (completion) return print(completionScript(command.name, completion));
  return action(await toSettings(args, context), context);
}

function fatalMessage(error: unknown, name: string): string {
  if (error instanceof UsageError) return `${error.message} (see ${name} --help)`;
  if (error instanceof ToolError || isSystemError(error)) return reasonFor(error);
  const reason = toText(sanitize(toBytes(reasonFor(error)), 'mask', true));
  return `internal error: ${reason} (set ${STACK_VARIABLE}=1 for a stack trace)`;
}
