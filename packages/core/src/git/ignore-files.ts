/** Loads the inputs of `--git-ignore`: ignore files from disk, and a repository's settings and index from git. */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { readFile } from '../io/files.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { joinPath, pathFrom } from '../path/parts.ts';
import { exists, statIfPresent } from '../stat/file-info.ts';
import type { NameSettings } from './names.ts';
import { toGitArgument } from './program.ts';
import type { GitContext, Repositories } from './repositories.ts';
import { isTracked, type TrackedPaths } from './tracked.ts';

const { platform } = process;
const NOT_APPLIED = 'its rules are not applied';

/**
 * The ignore data that is common to a whole work tree, or to a directory tree outside any repository. It is plain data,
 * so it can be sent to worker threads.
 */
export interface IgnoreScope {
  readonly root: ByteString;
  readonly isRepository: boolean;
  readonly nameSettings: NameSettings;
  /** The paths in git's index. Undefined outside a repository, or if git failed or is not installed. */
  readonly tracked: TrackedPaths | undefined;
  /** The contents of `.git/info/exclude` and of the user's global ignore file, where they exist. */
  readonly excludes: readonly ByteString[];
  /**
   * The root of the work tree that `GIT_DIR` or `GIT_WORK_TREE` selects, if either is set. It is stored here because
   * worker threads cannot run git to find it.
   */
  readonly environmentRoot: ByteString | undefined;
}

/** Loads the `IgnoreScope` of the tree at `root`. If git fails, it warns and uses only the ignore files. */
export function readScope(root: ByteString, repositories: Repositories): IgnoreScope {
  postponeIfRecording();
  const repository = repositories.at(root);
  // Read the index first, to find out whether git refuses this repository because another user owns it
  // (`safe.directory`). `git config` would not fail in that case: it silently omits the repository's settings.
  const [tracked, configuredFile] =
    repositories.orWarn(root, 'git failed, so only the ignore files are used', () =>
      repository?.hasGit
        ? ([repository.trackedPaths(), repository.pathSetting('core.excludesfile')] as const)
        : undefined,
    ) ?? [];
  const userFile = configuredFile ?? (repository && defaultUserFile(repositories.context));
  const gitDirectory = repository?.location.commonDirectory ?? joinPath(root, b`.git`, platform);
  const files = [joinPath(gitDirectory, b`info/exclude`, platform), userFile && pathFrom(root, userFile, platform)];
  return {
    root,
    isRepository: repository !== undefined,
    nameSettings: tracked?.nameSettings ?? { ignoreCase: false, precomposeUnicode: false },
    tracked,
    excludes: files.flatMap((path) => (path && readRules(path, true, repositories)) || []),
    environmentRoot: repositories.environmentRoot,
  };
}

/**
 * Returns the contents of the `.gitignore` in `directory` (a path relative to `root`), or undefined if there is none.
 * As in git, a `.gitignore` that is a symbolic link is not followed.
 */
export function readGitignore(
  { root, tracked }: IgnoreScope,
  directory: ByteString,
  repositories: Repositories,
): ByteString | undefined {
  const path = joinPath(directory, b`.gitignore`, platform);
  const text = readRules(joinPath(root, path, platform), false, repositories);
  return text ?? (isTracked(tracked, path) ? readSparseFile(root, path, repositories) : undefined);
}

function readRules(path: ByteString, follow: boolean, repositories: Repositories): ByteString | undefined {
  if (statIfPresent(path, follow)?.type !== 'file') return undefined;
  return repositories.orWarn(path, NOT_APPLIED, () => readFile(path));
}

/**
 * Reads a file from git's index if a sparse checkout has omitted it from the work tree (`git ls-files -t` marks it
 * `S`). Returns undefined for any other file.
 */
function readSparseFile(root: ByteString, path: ByteString, repositories: Repositories): ByteString | undefined {
  postponeIfRecording();
  const repository = repositories.at(root);
  return repositories.orWarn(joinPath(root, path, platform), NOT_APPLIED, () => {
    const isLeftOut = repository
      ?.git('--literal-pathspecs', 'ls-files', '-t', '--', toGitArgument(path))
      .startsWith('S');
    return isLeftOut ? repository?.git('cat-file', 'blob', `:0:${toGitArgument(path)}`) : undefined;
  });
}

/** Returns the path of the user's global ignore file for when `core.excludesFile` is not set. */
function defaultUserFile({ env }: GitContext): ByteString | undefined {
  const roaming = platform === 'win32' && !env('XDG_CONFIG_HOME') && env('APPDATA');
  // Git for Windows prefers `%APPDATA%/Git/ignore` if that file exists.
  if (roaming && exists(joinPath(roaming, b`Git/ignore`, platform))) return joinPath(roaming, b`Git/ignore`, platform);
  const home = env('HOME') || env('USERPROFILE');
  const directory = env('XDG_CONFIG_HOME') || (home && joinPath(home, b`.config`, platform));
  return directory && joinPath(directory, b`git/ignore`, platform);
}
