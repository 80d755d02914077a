import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';

export type Stdio = readonly [stdin: number | 'ignore', stdout: number, stderr: number];

export interface ExitResult {
  readonly status?: number | null;
  readonly signal?: NodeJS.Signals | null;
  /** The reason why the program could not be started, if it could not. */
  readonly error?: Error | null;
}

/** Runs one program for `-exec` and related actions, and hides the platform's rules and limits for arguments. */
export interface Launcher {
  /** The program's name as given on the command line, before any lookup in PATH. */
  readonly program: ByteString;
  /** The working directory for the program. Undefined means ccfind's own current directory. */
  readonly directory: ByteString | undefined;
  /** The maximum total size of the arguments for one run of the program, as measured by `sizeOf`. */
  readonly maxArgumentsSize: number;
  sizeOf(argument: ByteString): number;
  /**
   * Converts a file's path to an argument for the program. Throws if the path cannot be passed safely and unchanged.
   */
  argumentFor(path: ByteString): ByteString;
  run(args: readonly ByteString[], stdio: Stdio): ExitResult;
}

export function notStarted(reason: string): ExitResult {
  return { error: new ToolError(reason) };
}
