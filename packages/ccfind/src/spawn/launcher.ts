import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';

export type Stdio = readonly [stdin: number | 'ignore', stdout: number, stderr: number];

export interface ExitResult {
  readonly status?: number | null;
  readonly signal?: NodeJS.Signals | null;
  /** Why it did not start. */
  readonly error?: Error | null;
}

/** How one program is started, and what can be passed to it. */
export interface Launcher {
  /** As it was typed. */
  readonly program: ByteString;
  /** Where it runs, if that is not the current directory. */
  readonly directory: ByteString | undefined;
  /** The sum of `sizeOf` that the arguments of one command may reach. */
  readonly room: number;
  sizeOf(argument: ByteString): number;
  /** The argument that stands for a file. Throws if its name would not arrive as that name. */
  argumentFor(path: ByteString): ByteString;
  run(args: readonly ByteString[], stdio: Stdio): ExitResult;
}

export function notStarted(reason: string): ExitResult {
  return { error: new ToolError(reason) };
}
