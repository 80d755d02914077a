import { type ByteString, b, isValidUtf8, toBytes, toText } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { openToRead, readFile } from '../io/files.ts';
import { IS_BUN } from '../io/runtime.ts';
import { realPath } from '../stat/file-info.ts';
import { type Environment, processEnvironment } from '../text/locale.ts';

/** The process's arguments, environment, standard streams, working directory and clock. Tests can supply their own. */
export interface Host {
  readonly argv: readonly ByteString[];
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
  readonly descriptors: readonly [stdin: number, stdout: number, stderr: number];
  cwd(): ByteString;
  chdir(directory: ByteString): void;
  /** Returns the current time in nanoseconds since 1970. */
  now(): bigint;
}

const REPLACEMENT_CHARACTER = '\ufffd';

export function processHost(): Host {
  return {
    argv: exactArguments(process.argv.slice(2)),
    env: processEnvironment,
    platform: process.platform,
    descriptors: [0, 1, 2],
    cwd: () => (process.cwd().includes(REPLACEMENT_CHARACTER) ? realPath('.') : toBytes(process.cwd())),
    chdir,
    // Round up to the next millisecond. Otherwise a file written during this millisecond would seem to be from the
    // future, since file times are more precise than `Date.now()`.
    now: () => BigInt(Date.now() + 1) * 1_000_000n,
  };
}

/**
 * Changes the working directory. `process.chdir` accepts only text, so a directory whose name is not valid UTF-8 is
 * opened and then entered through `/proc/self/fd`, which works only on Linux.
 */
function chdir(directory: ByteString): void {
  process.chdir(isValidUtf8(directory) ? toText(directory) : `/proc/self/fd/${openToRead(directory)}`);
}

/**
 * Returns the command-line arguments as exact bytes. Node replaces invalid UTF-8 in arguments with U+FFFD, and Bun
 * drops a leading `--`. In those cases the original arguments are read from Linux's `/proc/self/cmdline`, if it exists.
 */
function exactArguments(decoded: readonly string[]): ByteString[] {
  const isLossy = IS_BUN || decoded.some((argument) => argument.includes(REPLACEMENT_CHARACTER));
  const words = isLossy ? attempt(() => readFile(b`/proc/self/cmdline`).split('\0').slice(0, -1)) : undefined;
  if (!words) return decoded.map(toBytes);
  const start = words.length - decoded.length;
  return words.slice(IS_BUN && words[start - 1] === '--' ? start - 1 : start);
}
