import { type ByteString, b, type Text, toBytes, toText } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { comparableName, type NameSettings } from './names.ts';
import { exactText, type GitProgram, type Variables } from './program.ts';
import { type TrackedPaths, toTrackedPaths } from './tracked.ts';

export interface RepositoryLocation {
  /** The top of the work tree: absolute, with links resolved. */
  readonly root: ByteString;
  /** Where `info/exclude` is. Linked work trees share it. */
  readonly commonDirectory: ByteString;
  /** Only where the user named it: git checks the owner of a repository that it finds, but not of one that it is told. */
  readonly gitDirectory?: ByteString;
}

/*
 * A repository's settings can name programs, and looking at a directory must not run them. The commands in use are
 * built in, and read only. These close the ways in which they could still start something.
 */
const GUARD_FLAGS = [
  '--no-pager',
  // Hooks run when the index is written, which this prevents.
  '--no-optional-locks',
  // Overrules `core.worktree` and `core.bare`.
  '--work-tree=.',
  ...['core.fsmonitor=', 'core.hooksPath=/dev/null', 'status.submoduleSummary=false'].flatMap((each) => ['-c', each]),
];
/** A partial clone fetches what it lacks, through whatever program its remote names. */
const GUARD_VARIABLES = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none:', NOTHING: '' };
/** Settings whose names the repository chooses, so that they can be emptied only once they have been read. */
const PROGRAM_SETTINGS = /^(?:filter\..*\.(?:clean|smudge|process|required)|hook\..*\.event)$/s;

/** One work tree, and the only way to ask git about it. */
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

  /** Runs a git command at the top of the work tree, and returns its output. */
  git(...args: Text[]): ByteString {
    const dangerous = [...this.readSettings().keys()].filter((key) => PROGRAM_SETTINGS.test(key));
    // Unlike -c, this copes with a name that has an equals sign in it.
    return this.run([...dangerous.map((key) => `--config-env=${exactText(key)}=NOTHING`), ...args]);
  }

  get nameSettings(): NameSettings {
    const isEnabled = (key: ByteString): boolean => !/^(?:false|no|off|0*)$/i.test(this.setting(key) ?? '');
    this.knownNameSettings ??= {
      ignoreCase: isEnabled(b`core.ignorecase`),
      precomposeUnicode: isEnabled(b`core.precomposeunicode`),
    };
    return this.knownNameSettings;
  }

  /** The key's section and last part are in lower case. */
  setting(key: ByteString): ByteString | undefined {
    return this.readSettings().get(key);
  }

  /** A setting that is a path, with `~` expanded. */
  pathSetting(key: string): ByteString | undefined {
    const value = this.setting(toBytes(key));
    if (value === undefined || !/^[~%:]/.test(value)) return value;
    // An optional file that is missing counts as not set.
    return this.git('config', '--type=path', '--default=', '-z', '--get', key).slice(0, -1) || undefined;
  }

  trackedPaths(): TrackedPaths {
    this.index ??= toTrackedPaths(this.git('ls-files', '-z'), this.nameSettings);
    return this.index;
  }

  /** The same for all the spellings of a path that git takes for one in this repository. */
  keyOf(path: ByteString): ByteString {
    return comparableName(path, this.nameSettings);
  }

  private readSettings(): ReadonlyMap<ByteString, ByteString> {
    this.settings ??= parseSettings(this.run(['config', '--list', '-z']));
    return this.settings;
  }

  /** Every call has the same directory, flags and environment, so a conditional include is in all of them or in none. */
  private run(args: readonly Text[]): ByteString {
    postponeIfRecording();
    if (!this.program) throw new ToolError('git is not installed');
    const { root, gitDirectory } = this.location;
    const variables: Variables = { ...GUARD_VARIABLES, GIT_DIR: gitDirectory && toText(gitDirectory) };
    return this.program.run(root, [...GUARD_FLAGS, ...args], variables);
  }
}

/** The output of `git config --list -z`. Of several values for a key the last wins. */
export function parseSettings(list: ByteString): Map<ByteString, ByteString> {
  return new Map(
    list.split('\0').map((setting) => {
      const [key = '', ...lines] = setting.split('\n');
      return [key, lines.length > 0 ? lines.join('\n') : b`true`];
    }),
  );
}
