/**
 * Runs git in a repository without letting that repository's config start other programs.
 *
 * A repository may be untrusted (an unpacked archive, say), and its `.git/config` can name programs that even
 * `git status` runs. Listing a directory must never run them. So callers use only read-only, built-in git commands, and
 * every command gets two kinds of protection:
 *
 * 1. Settings with fixed names, such as `core.fsmonitor`, are overridden by `GUARD_FLAGS` and `GUARD_VARIABLES`.
 * 2. Settings whose names the repository chooses are found with `git config --list`, and then set to the empty string.
 *
 * For example, this config makes git pipe files that have the attribute `filter=x` through `./some-program`:
 *
 *   [filter "x"]
 *       clean = ./some-program
 *
 * `repository.git('status')` therefore runs this command, with the environment variable `NOTHING` set but empty:
 *
 *   git -C ROOT --no-pager --no-optional-locks --work-tree=. \
 *     -c core.fsmonitor= -c core.hooksPath=/dev/null -c status.submoduleSummary=false \
 *     --config-env=filter.x.clean=NOTHING status
 *
 * docs/git.md lists each way that git could start a program, and what prevents it.
 */

import { type ByteString, b, type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { comparableName, type NameSettings } from './names.ts';
import { type GitProgram, toGitArgument, type Variables } from './program.ts';
import { type TrackedPaths, toTrackedPaths } from './tracked.ts';

export interface RepositoryLocation {
  /** The top directory of the work tree, as an absolute path with symbolic links resolved. */
  readonly root: ByteString;
  /** The git directory that holds `info/exclude`, usually `.git`. Linked work trees share the main one's. */
  readonly commonDirectory: ByteString;
  /**
   * The directory to pass to git as `GIT_DIR`, only if the user set `GIT_DIR` or `GIT_WORK_TREE`. Otherwise git must
   * find the directory itself, because only then does it check who owns the repository (`safe.directory`).
   */
  readonly gitDirectory?: ByteString;
}

/** Flags passed to every git command, so that the repository's config cannot start a pager, hook or file monitor. */
const GUARD_FLAGS = [
  '--no-pager',
  // Stops `git status` from rewriting the index, which would run hooks.
  '--no-optional-locks',
  // Overrides `core.worktree` and `core.bare`, so that the repository cannot point git at another directory.
  '--work-tree=.',
  ...['core.fsmonitor=', 'core.hooksPath=/dev/null', 'status.submoduleSummary=false'].flatMap((each) => ['-c', each]),
];
/**
 * Environment variables for every git command. The first two stop a partial clone from fetching missing objects, which
 * would run whatever program its remote names. `NOTHING` supplies the empty value for `--config-env`.
 */
const GUARD_VARIABLES = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none:', NOTHING: '' };
/**
 * Matches the config keys of filters and hooks, such as `filter.NAME.clean`. The repository chooses NAME, so these keys
 * can be overridden only after the config has been read.
 */
const PROGRAM_SETTINGS = /^(?:filter\..*\.(?:clean|smudge|process|required)|hook\..*\.event)$/s;

/** One git work tree. All git commands for it must go through this class, which stops them starting other programs. */
export class Repository {
  private settings: ReadonlyMap<ByteString, ByteString> | undefined;
  private index: TrackedPaths | undefined;
  private knownNameSettings: NameSettings | undefined;

  constructor(
    readonly location: RepositoryLocation,
    private readonly program: GitProgram | undefined,
  ) {}

  get hasGit(): boolean {
    return this.program !== undefined;
  }

  /** Runs a git command at the top of the work tree, with filters and hooks disabled. Returns its standard output. */
  git(...args: Text[]): ByteString {
    const dangerous = [...this.readSettings().keys()].filter((key) => PROGRAM_SETTINGS.test(key));
    // Use `--config-env` because `-c key=` cannot override a key that contains an equals sign.
    return this.run([...dangerous.map((key) => `--config-env=${toGitArgument(key)}=NOTHING`), ...args]);
  }

  get nameSettings(): NameSettings {
    const isEnabled = (key: ByteString): boolean => !/^(?:false|no|off|0*)$/i.test(this.setting(key) ?? '');
    this.knownNameSettings ??= {
      ignoreCase: isEnabled(b`core.ignorecase`),
      precomposeUnicode: isEnabled(b`core.precomposeunicode`),
    };
    return this.knownNameSettings;
  }

  /**
   * Returns a git config value, or undefined if it is not set. The key's section and last part must be in lower case,
   * as `git config --list` prints them: `core.ignorecase`.
   */
  setting(key: ByteString): ByteString | undefined {
    return this.readSettings().get(key);
  }

  /** Returns a git config value that is a path, with `~` expanded by git. Returns undefined if it is not set. */
  pathSetting(key: string): ByteString | undefined {
    const value = this.setting(toBytes(key));
    if (value === undefined || !/^[~%:]/.test(value)) return value;
    // Newer git lets a path start with `:(optional)`, and treats the setting as unset if that file is missing.
    // `--default=` makes git print an empty value in that case, instead of failing.
    return this.git('config', '--type=path', '--default=', '-z', '--get', key).slice(0, -1) || undefined;
  }

  trackedPaths(): TrackedPaths {
    this.index ??= toTrackedPaths(this.git('ls-files', '-z'), this.nameSettings);
    return this.index;
  }

  /** Returns the form of `path` to use as a map key. With `core.ignoreCase`, `README` and `readme` get the same key. */
  keyOf(path: ByteString): ByteString {
    return comparableName(path, this.nameSettings);
  }

  private readSettings(): ReadonlyMap<ByteString, ByteString> {
    this.settings ??= parseSettings(this.run(['config', '--list', '-z']));
    return this.settings;
  }

  /**
   * Runs git with the flags and environment variables that stop it starting other programs.
   *
   * `git config --list` must be run in exactly the same way as every other command. Otherwise a conditional include
   * (`includeIf`) could hide a filter from that list, and the filter would then run during `git status`.
   */
  private run(args: readonly Text[]): ByteString {
    postponeIfRecording();
    if (!this.program) throw new ToolError('git is not installed');
    const { root, gitDirectory } = this.location;
    const variables: Variables = { ...GUARD_VARIABLES, GIT_DIR: gitDirectory && toText(gitDirectory) };
    return this.program.run(root, [...GUARD_FLAGS, ...args], variables);
  }
}

/**
 * Parses the output of `git config --list -z`. If a key is repeated its last value wins; a key with no value is `true`.
 */
export function parseSettings(list: ByteString): Map<ByteString, ByteString> {
  return new Map(
    list.split('\0').map((setting) => {
      const [key = '', ...lines] = setting.split('\n');
      return [key, lines.length > 0 ? lines.join('\n') : b`true`];
    }),
  );
}
