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
 * The repositories that a run comes across. Paths are absolute, with links resolved. A task that needs git is postponed,
 * so that each of git's answers and failures comes once, and in its place.
 */
export class Repositories {
  /** The top of the work tree that `GIT_DIR` or `GIT_WORK_TREE` names. The pool's workers, which run no git, lack it. */
  environmentRoot: ByteString | undefined;
  private readonly hasVariables: boolean;
  private readonly program: GitProgram | undefined;
  private readonly byRoot = new Map<ByteString, Repository>();
  private readonly ceilings: ReadonlyArray<ByteString | undefined>;

  constructor(readonly context: GitContext) {
    const { env, platform } = context;
    this.program = GitProgram.find(env, platform);
    this.ceilings = splitSearchPath(env('GIT_CEILING_DIRECTORIES'), platform).map((path) =>
      attempt(() => realPath(path)),
    );
    this.hasVariables = Boolean(env('GIT_DIR') || env('GIT_WORK_TREE'));
    if (this.hasVariables && !Recording.isActive) this.addNamedRepository();
  }

  /** The repository whose work tree starts at a directory. */
  at(root: ByteString): Repository | undefined {
    const location = this.byRoot.has(root) ? undefined : locateRepository(root);
    if (location) this.byRoot.set(root, new Repository(location, this.program));
    return this.byRoot.get(root);
  }

  /** The innermost repository that holds a directory. */
  containing(directory: ByteString): Repository | undefined {
    if (this.hasVariables) postponeIfRecording();
    for (const each of this.searchPath(directory)) {
      const repository = this.at(each);
      if (repository) return repository;
    }
    return undefined;
  }

  /** A directory and those above it, as far as git would look. */
  *searchPath(directory: ByteString): Generator<ByteString> {
    yield directory;
    const parent = parentOf(directory, this.context.platform);
    if (parent !== directory && !this.ceilings.includes(parent)) yield* this.searchPath(parent);
  }

  /** The action's result. If it fails, a warning names the path, the consequence and the reason, and the result is undefined. */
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
   * The variables stand for one work tree, which git works out from the current directory. Others are found as usual.
   * `rev-parse` reads neither the index nor any file's contents, so it needs no guard.
   */
  private addNamedRepository(): void {
    const { program } = this;
    const { env } = this.context;
    const [GIT_DIR, GIT_WORK_TREE] = [env('GIT_DIR'), env('GIT_WORK_TREE')].map((path) => path && toText(path));
    const variables = { GIT_DIR, GIT_WORK_TREE };
    this.orWarn(GIT_DIR ? b`GIT_DIR` : b`GIT_WORK_TREE`, 'not used', () => {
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
