import type { ByteString } from '@tools/core/bytes';
import type { Host } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';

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
  /** The sum of `sizeOf` that the arguments of one command may reach. */
  readonly room: number;
  sizeOf(argument: ByteString): number;
  /** The argument that stands for a file. Throws if its name would not arrive as that name. */
  argumentFor(path: ByteString): ByteString;
  run(args: readonly ByteString[], descriptors: Host['descriptors']): ExitResult;
}

export function notStarted(reason: string): ExitResult {
  return { error: new ToolError(reason) };
}
