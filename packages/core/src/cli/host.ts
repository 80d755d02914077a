import { type ByteString, b, isValidUtf8, toBytes, toText } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { openToRead, readFile } from '../io/files.ts';
import { IS_BUN } from '../io/runtime.ts';
import { realPath } from '../stat/file-info.ts';
import { type Environment, processEnvironment } from '../text/locale.ts';

/** The arguments, environment, streams and clock of a run, which tests can replace. */
export interface Host {
  readonly argv: readonly ByteString[];
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
  readonly descriptors: readonly [stdin: number, stdout: number, stderr: number];
  cwd(): ByteString;
  chdir(directory: ByteString): void;
  /** Nanoseconds since 1970. */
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
    // Rounded up, or a file written this very millisecond would lie in the future.
    now: () => BigInt(Date.now() + 1) * 1_000_000n,
  };
}

/** Node takes only text here. Linux can reach a directory whose name is not UTF-8 through its descriptor. */
function chdir(directory: ByteString): void {
  process.chdir(isValidUtf8(directory) ? toText(directory) : `/proc/self/fd/${openToRead(directory)}`);
}

/** Node replaces bytes in arguments that are not UTF-8, and Bun drops a first `--`. Linux still has what was typed. */
function exactArguments(decoded: readonly string[]): ByteString[] {
  const isLossy = IS_BUN || decoded.some((argument) => argument.includes(REPLACEMENT_CHARACTER));
  const words = isLossy ? attempt(() => readFile(b`/proc/self/cmdline`).split('\0').slice(0, -1)) : undefined;
  if (!words) return decoded.map(toBytes);
  const start = words.length - decoded.length;
  return words.slice(IS_BUN && words[start - 1] === '--' ? start - 1 : start);
}
