/** Reading ignore files, and asking git for what else the rules depend on. */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { readFile } from '../io/files.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { joinPath, pathFrom } from '../path/parts.ts';
import { exists, statIfPresent } from '../stat/file-info.ts';
import type { NameSettings } from './names.ts';
import { exactText } from './program.ts';
import type { GitContext, Repositories } from './repositories.ts';
import { isTracked, type TrackedPaths } from './tracked.ts';

const { platform } = process;
const NOT_APPLIED = 'its rules are not applied';

/** What holds for the ignore rules throughout a work tree, or throughout a tree that is in no repository. Plain data. */
export interface IgnoreScope {
  readonly root: ByteString;
  readonly isRepository: boolean;
  readonly nameSettings: NameSettings;
  /** Undefined if git has failed, or is not installed. */
  readonly tracked: TrackedPaths | undefined;
  /** The text of `info/exclude`, and of the user's own ignore file. */
  readonly excludes: readonly ByteString[];
  /** `Repositories.environmentRoot`, for the threads that have not asked git. */
  readonly environmentRoot: ByteString | undefined;
}

export function readScope(root: ByteString, repositories: Repositories): IgnoreScope {
  postponeIfRecording();
  const repository = repositories.at(root);
  // Where git distrusts the owner it just leaves the repository's settings out. Only the index shows that it refuses.
  const [tracked, configuredFile] =
    repositories.orWarn(root, 'going by the ignore files alone', () =>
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

/** The text of a directory's own `.gitignore`. Git reads none that is a link. */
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

/** A file that a sparse checkout has left in the index. */
function readSparseFile(root: ByteString, path: ByteString, repositories: Repositories): ByteString | undefined {
  postponeIfRecording();
  const repository = repositories.at(root);
  return repositories.orWarn(joinPath(root, path, platform), NOT_APPLIED, () => {
    const isLeftOut = repository?.git('--literal-pathspecs', 'ls-files', '-t', '--', exactText(path)).startsWith('S');
    return isLeftOut ? repository?.git('cat-file', 'blob', `:0:${exactText(path)}`) : undefined;
  });
}

function defaultUserFile({ env }: GitContext): ByteString | undefined {
  const roaming = platform === 'win32' && !env('XDG_CONFIG_HOME') && env('APPDATA');
  // Git for Windows prefers this one, if it is there.
  if (roaming && exists(joinPath(roaming, b`Git/ignore`, platform))) return joinPath(roaming, b`Git/ignore`, platform);
  const home = env('HOME') || env('USERPROFILE');
  const directory = env('XDG_CONFIG_HOME') || (home && joinPath(home, b`.config`, platform));
  return directory && joinPath(directory, b`git/ignore`, platform);
}
