/** Starting git. What it may be asked, and what it must not run meanwhile, is in `repository.ts`. */
import { type ByteString, b, isValidUtf8, type Text, toText } from '../bytes/byte-string.ts';
import { errorCode, ToolError } from '../io/errors.ts';
import { closeDescriptor, openToRead } from '../io/files.ts';
import { isAbsolute } from '../path/parts.ts';
import { splitSearchPath } from '../path/search-path.ts';
import { findProgram } from '../stat/programs.ts';
import type { Environment } from '../text/locale.ts';
import { sanitize } from '../text/sanitize.ts';

const TIMEOUT_SECONDS = 15;

/** What git needs to start and to find the user's own settings. */
const INHERITED = [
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

/** Git hung or could not run earlier in this run, and the user has been told. */
export class GitUnusableError extends ToolError {}

/** The statuses with which git itself refuses a repository or a command line. */
const GIT_ERROR_STATUSES = [128, 129];

export class GitProgram {
  private isUnusable = false;
  private hasRun = false;

  private constructor(
    private readonly path: string,
    private readonly inherited: Variables,
  ) {}

  /** Only absolute directories of PATH are searched: the current one may hold a `git` of its own. */
  static find(env: Environment, platform: NodeJS.Platform): GitProgram | undefined {
    const directories = splitSearchPath(env('PATH'), platform).filter((directory) => isAbsolute(directory, platform));
    const path = findProgram([platform === 'win32' ? b`git.exe` : b`git`], directories);
    const names = [...INHERITED];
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
   * Returns standard output. Git is not started again after a timeout, since each repository might take as long, nor if
   * its first start fails in a way that git's own errors do not. On macOS without the developer tools, `git` is a stub
   * that exits with 1 and opens a dialog each time.
   */
  run(directory: ByteString, args: readonly Text[], variables: Variables): ByteString {
    if (this.isUnusable) throw new GitUnusableError('git cannot be used');
    // Node passes only text. Linux can reach a directory whose name is not UTF-8 through its descriptor.
    const fd = isValidUtf8(directory) ? undefined : openToRead(directory);
    // Set beforehand, since `node --permission` makes the start throw.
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
    throw new ToolError(message ? toText(sanitize(message, 'mask', true)) : `git ended with ${signal ?? status}`);
  }
}

/** A name as an argument for git. */
export function exactText(bytes: ByteString): string {
  if (!isValidUtf8(bytes)) throw new ToolError('a name that is not UTF-8 cannot be passed to git');
  return toText(bytes);
}
