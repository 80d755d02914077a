/** Finds the git executable and runs it. The flags that stop git starting other programs are in `repository.ts`. */
import { type ByteString, b, isValidUtf8, type Text, toText } from '../bytes/byte-string.ts';
import { errorCode, ToolError } from '../io/errors.ts';
import { closeDescriptor, openToRead } from '../io/files.ts';
import { isAbsolute } from '../path/parts.ts';
import { splitSearchPath } from '../path/search-path.ts';
import { findProgram } from '../stat/programs.ts';
import type { Environment } from '../text/locale.ts';
import { sanitize } from '../text/sanitize.ts';

const TIMEOUT_SECONDS = 15;

/** The environment variables passed on to git: those it needs to start and to find the user's own config files. */
const INHERITED_VARIABLES = [
  'PATH',
  'HOME',
  'XDG_CONFIG_HOME',
  'USERPROFILE',
  'APPDATA',
  'PROGRAMDATA',
  'SYSTEMROOT',
  'DEVELOPER_DIR',
  'SUDO_UID',
  'GIT_CONFIG_GLOBAL',
  'GIT_CONFIG_SYSTEM',
  'GIT_CONFIG_NOSYSTEM',
  'GIT_CONFIG_PARAMETERS',
  'GIT_CONFIG_COUNT',
];

export type Variables = Readonly<Record<string, Text | undefined>>;

/** Thrown when git is not started because it already hung or failed to run. That earlier failure has been reported. */
export class GitUnusableError extends ToolError {}

/** Git's own exit statuses for a fatal error (128) and a usage error (129). Either shows that git itself works. */
const GIT_ERROR_STATUSES = [128, 129];

export class GitProgram {
  private isUnusable = false;
  private hasRun = false;

  private constructor(
    private readonly path: string,
    private readonly inherited: Variables,
  ) {}

  /**
   * Searches PATH for git, and returns undefined if it is not found. Relative PATH entries are skipped, because the
   * current directory could contain an untrusted program named `git`.
   */
  static find(env: Environment, platform: NodeJS.Platform): GitProgram | undefined {
    const directories = splitSearchPath(env('PATH'), platform).filter((directory) => isAbsolute(directory, platform));
    const path = findProgram([platform === 'win32' ? b`git.exe` : b`git`], directories);
    const names = [...INHERITED_VARIABLES];
    for (let index = 0; env(`GIT_CONFIG_KEY_${index}`) !== undefined; index++) {
      names.push(`GIT_CONFIG_KEY_${index}`, `GIT_CONFIG_VALUE_${index}`);
    }
    const inherited = names.flatMap((name) => {
      const value = env(name);
      return value === undefined ? [] : [[name, toText(value)]];
    });
    return path ? new GitProgram(toText(path), Object.fromEntries(inherited)) : undefined;
  }

  /**
   * Runs git in `directory` and returns its standard output. Throws if git fails or times out.
   *
   * After a timeout git is never started again, since every other repository might hang for as long. Nor is it retried
   * if its first run ends with a status other than 0, 128 or 129: on macOS without the developer tools, `git` is a stub
   * that exits with 1 and opens a dialog each time.
   */
  run(directory: ByteString, args: readonly Text[], variables: Variables): ByteString {
    if (this.isUnusable) throw new GitUnusableError('git cannot be used');
    // Node can pass only valid UTF-8 as an argument. For any other directory name, open the directory and give git the
    // descriptor as `/proc/self/fd/3`, which works on Linux.
    const fd = isValidUtf8(directory) ? undefined : openToRead(directory);
    // Under `node --permission`, `spawnSync` throws. Assume that the first run will fail, so that git is not tried
    // again after such an exception. The flag is corrected below if the call returns.
    this.isUnusable = !this.hasRun;
    const { status, signal, stdout, stderr, error } = process
      .getBuiltinModule('node:child_process')
      .spawnSync(this.path, ['-C', fd === undefined ? toText(directory) : '/proc/self/fd/3', ...args], {
        env: { ...this.inherited, ...variables },
        stdio: ['ignore', 'pipe', 'pipe', fd ?? 'ignore'],
        maxBuffer: Number.POSITIVE_INFINITY,
        timeout: TIMEOUT_SECONDS * 1000,
        killSignal: 'SIGKILL',
      });
    if (fd !== undefined) closeDescriptor(fd);
    const hasTimedOut = errorCode(error) === 'ETIMEDOUT';
    this.hasRun ||= status === 0 || GIT_ERROR_STATUSES.includes(status ?? 0);
    this.isUnusable = hasTimedOut || !this.hasRun;
    if (hasTimedOut) throw new ToolError(`git did not answer within ${TIMEOUT_SECONDS} seconds`);
    if (error) throw error;
    if (status === 0) return stdout.toString('latin1');
    const messages = stderr.toString('latin1');
    const [message] = /^fatal: .*/m.exec(messages) ?? /.+/.exec(messages) ?? [];
    throw new ToolError(
      message ? toText(sanitize(message, 'mask', true)) : `git ended with ${signal ?? `status ${status}`}`,
    );
  }
}

/** Converts a name to a command-line argument for git. Throws if the name is not UTF-8, which Node cannot pass. */
export function toGitArgument(bytes: ByteString): string {
  if (!isValidUtf8(bytes)) throw new ToolError('a name that is not UTF-8 cannot be passed to git');
  return toText(bytes);
}
