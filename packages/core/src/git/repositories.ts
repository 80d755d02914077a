import { type ByteString, b, type Text, toText } from '../bytes/byte-string.ts';
import { attempt, reasonFor, rethrowBug, ToolError } from '../io/errors.ts';
import { postponeIfRecording, Recording } from '../io/recording.ts';
import { parentOf } from '../path/parts.ts';
import { splitSearchPath } from '../path/search-path.ts';
import { realPath } from '../stat/file-info.ts';
import type { Environment } from '../text/locale.ts';
import { commonDirectoryOf, locateRepository } from './discovery.ts';
import { GitProgram, GitUnusableError } from './program.ts';
import { Repository } from './repository.ts';

export interface GitContext {
  readonly env: Environment;
  readonly platform: NodeJS.Platform;
  warn(message: Text): void;
  quote(path: ByteString): string;
}

/**
 * Finds and caches git repositories. All paths are absolute, with symbolic links resolved.
 *
 * With a thread pool, only the main thread runs git, so that each command runs once and its warnings appear in output
 * order. A task that needs git before earlier tasks have finished is abandoned, and rerun later on the main thread.
 */
export class Repositories {
  /**
   * The root of the work tree selected by `GIT_DIR` or `GIT_WORK_TREE`. Undefined if neither variable is set. Also
   * undefined in the worker threads of a thread pool, which never run git.
   */
  environmentRoot: ByteString | undefined;
  private readonly hasGitVariables: boolean;
  private readonly program: GitProgram | undefined;
  private readonly byRoot = new Map<ByteString, Repository>();
  private readonly ceilings: ReadonlyArray<ByteString | undefined>;

  constructor(readonly context: GitContext) {
    const { env, platform } = context;
    this.program = GitProgram.find(env, platform);
    this.ceilings = splitSearchPath(env('GIT_CEILING_DIRECTORIES'), platform).map((path) =>
      attempt(() => realPath(path)),
    );
    this.hasGitVariables = Boolean(env('GIT_DIR') || env('GIT_WORK_TREE'));
    if (this.hasGitVariables && !Recording.isActive) this.addEnvironmentRepository();
  }

  /** Returns the repository whose work tree has `root` as its top directory, or undefined if there is none. */
  at(root: ByteString): Repository | undefined {
    const location = this.byRoot.has(root) ? undefined : locateRepository(root);
    if (location) this.byRoot.set(root, new Repository(location, this.program));
    return this.byRoot.get(root);
  }

  /** Returns the innermost repository that contains `directory`, or undefined if there is none. */
  containing(directory: ByteString): Repository | undefined {
    if (this.hasGitVariables) postponeIfRecording();
    for (const each of this.selfAndAncestors(directory)) {
      const repository = this.at(each);
      if (repository) return repository;
    }
    return undefined;
  }

  /**
   * Yields `directory` and then its ancestors, stopping before any listed in `GIT_CEILING_DIRECTORIES`, as git does.
   */
  *selfAndAncestors(directory: ByteString): Generator<ByteString> {
    yield directory;
    const parent = parentOf(directory, this.context.platform);
    if (parent !== directory && !this.ceilings.includes(parent)) yield* this.selfAndAncestors(parent);
  }

  /**
   * Runs `action` and returns its result. If it fails, this warns `path: consequence: reason` and returns undefined.
   * There is no warning if git was already reported as unusable.
   */
  orWarn<Result>(path: ByteString, consequence: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      rethrowBug(error);
      if (!(error instanceof GitUnusableError))
        this.context.warn(`${this.context.quote(path)}: ${consequence}: ${reasonFor(error)}`);
      return undefined;
    }
  }

  /**
   * Registers the repository that `GIT_DIR` and `GIT_WORK_TREE` select, which `git rev-parse` works out from the
   * current directory. Other repositories are still found by their `.git`.
   *
   * It is safe to run `rev-parse` without disabling filters and hooks, because it reads neither the index nor any file
   * in the work tree.
   */
  private addEnvironmentRepository(): void {
    const { program } = this;
    const { env } = this.context;
    const [GIT_DIR, GIT_WORK_TREE] = [env('GIT_DIR'), env('GIT_WORK_TREE')].map((path) => path && toText(path));
    const variables = { GIT_DIR, GIT_WORK_TREE };
    this.orWarn(GIT_DIR ? b`GIT_DIR` : b`GIT_WORK_TREE`, 'this variable is not used', () => {
      if (!program) throw new ToolError('git is not installed');
      const [gitDirectory = '', root = ''] = ['--absolute-git-dir', '--show-toplevel'].map((flag) =>
        realPath(program.run('.', ['--no-pager', 'rev-parse', flag], variables).slice(0, -1)),
      );
      const location = { root, gitDirectory, commonDirectory: commonDirectoryOf(gitDirectory) };
      this.byRoot.set(root, new Repository(location, program));
      this.environmentRoot = root;
    });
  }
}
