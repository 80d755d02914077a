/**
 * Implements `--git-ignore`: a directory walk keeps only the files that `git ls-files -co --exclude-standard` lists.
 *
 * Git is run to get its settings and its index, but the ignore patterns are matched here. That way only the directories
 * being walked are read, the flag works without git installed, and no pattern can take exponential time.
 *
 * Each directory in a walk has an `IgnoreRules`, made of its parent's rules plus its own `.gitignore`. For example, if
 * `.gitignore` holds `*.log` and `src/.gitignore` holds `!keep.log`:
 *
 *   const top = ignore.rulesFor('.');            // *.log
 *   const src = ignore.rulesWithin(top, 'src');  // !keep.log, then *.log
 *   const isSkipped = ignore.ignoreTestFor(src);
 *   isSkipped('x.log', 'file');                  // true, unless git tracks src/x.log
 *   isSkipped('keep.log', 'file');               // false
 */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { attempt } from '../io/errors.ts';
import { postponeIfRecording } from '../io/recording.ts';
import { baseName, joinPath, parentOf } from '../path/parts.ts';
import { exists, realPath, typeOfPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';
import { type IgnoreScope, readGitignore, readScope } from './ignore-files.ts';
import { parseIgnoreFile } from './ignore-pattern.ts';
import { comparableName } from './names.ts';
import { type GitContext, Repositories } from './repositories.ts';
import { hasTrackedFiles, isTracked } from './tracked.ts';

const { platform } = process;
const SPECIAL_FILES: readonly FileType[] = ['fifo', 'socket', 'character-device', 'block-device'];
/** The maximum number of parsed ignore files that each thread caches. */
const MAX_PARSED_FILES = 256;

/** The ignore rules that apply in one directory. They are plain data, so any thread can continue the walk. */
export interface IgnoreRules {
  readonly scope: IgnoreScope;
  readonly absolutePath: ByteString;
  /** The directory's path relative to `scope.root`, which is normally the top of the work tree. */
  readonly path: ByteString;
  /** `path` split at its slashes, for matching against patterns. Lower-cased if git ignores case. */
  readonly names: readonly ByteString[];
  /**
   * The ignore files that apply, highest precedence first. `depth` is how many directories deep the file is: 0 for the
   * top-level `.gitignore`, 1 for `src/.gitignore`.
   */
  readonly files: ReadonlyArray<{ readonly text: ByteString; readonly depth: number }>;
  /** Whether this directory is itself ignored. If so, no `!pattern` can re-include anything inside it. */
  readonly isIgnored: boolean;
}

/** Returns true if the entry `name` should be skipped. Each directory gets its own `IgnoreTest` function. */
type IgnoreTest = (name: ByteString, type: FileType) => boolean;

/**
 * Returns a new `GitIgnore` if `isWanted` is true. It saves the caller from creating a `Repositories` cache just for
 * ignore rules.
 */
export function gitIgnoreIf(isWanted: boolean, context: GitContext): GitIgnore | undefined {
  return isWanted ? new GitIgnore(new Repositories(context)) : undefined;
}

/** Builds the `IgnoreRules` for each directory of a walk, and tests entries against them. Each thread has its own. */
export class GitIgnore {
  private readonly parse = memoize((ignoreCase: boolean) =>
    memoize((text: ByteString) => parseIgnoreFile(text, ignoreCase), { maxSize: MAX_PARSED_FILES }),
  );

  /**
   * Caches the rules for each directory where a walk starts, and for its ancestors. Call it as
   * `cachedRules(root)(directory)`, where `root` is normally the top of the work tree.
   *
   * Subdirectories found during a walk need no cache, because the walk passes the rules from parent to child.
   */
  private readonly cachedRules = memoize((root: ByteString) =>
    memoize((directory: ByteString): IgnoreRules => {
      if (directory === root) return this.rulesAtRoot(root);
      return this.rulesWithin(this.cachedRules(root)(parentOf(directory, platform)), baseName(directory, platform));
    }),
  );

  /**
   * Caches the rules for the directories that contain a glob's matches. If a glob searched `src/` and found
   * `src/lib/a.ts`, then `cachedGlobRules('src/')('src/lib')` gives the rules for `a.ts`, or undefined if `src/lib` is
   * itself ignored.
   */
  private readonly cachedGlobRules = memoize((globRoot: ByteString) =>
    memoize((directory: ByteString): { rules: IgnoreRules; excludes: IgnoreTest } | undefined => {
      const name = baseName(directory, platform);
      const isStart = directory.length <= globRoot.length || name === '.' || name === '..';
      if (!isStart && this.ignoresGlobMatch(directory, globRoot)) return undefined;
      const parent = isStart || typeOfPath(directory) === 'symlink' ? undefined : parentOf(directory, platform);
      const outer = parent === undefined ? undefined : this.cachedGlobRules(globRoot)(parent);
      const rules = outer ? this.rulesWithin(outer.rules, name) : this.rulesFor(directory);
      return { rules, excludes: this.ignoreTestFor(rules) };
    }),
  );

  constructor(readonly repositories: Repositories) {}

  /** Returns the rules for the directory where a walk starts, including those inherited from its ancestors. */
  rulesFor(directory: ByteString): IgnoreRules {
    postponeIfRecording();
    const real = realPathOrSelf(directory);
    return this.cachedRules(this.rootOf(real))(real);
  }

  /**
   * Returns the rules for the subdirectory `name`, given its parent's rules. A submodule or nested repository starts
   * afresh with its own rules, unless the outer repository tracks files inside it.
   */
  rulesWithin(outer: IgnoreRules, name: ByteString): IgnoreRules {
    const { scope, files } = outer;
    const absolutePath = joinPath(outer.absolutePath, name, platform);
    const path = joinPath(outer.path, name, platform);
    const isWorkTree = absolutePath === scope.environmentRoot || this.repositories.at(absolutePath) !== undefined;
    if (isWorkTree && !hasTrackedFiles(scope.tracked, path)) return this.rulesAtRoot(absolutePath);
    const key = comparableName(name, scope.nameSettings);
    const isIgnored = this.matcherFor(outer)(key, true);
    return this.withGitignore({ scope, absolutePath, path, names: [...outer.names, key], files, isIgnored });
  }

  /**
   * Returns the function that decides which entries of a directory to skip: `.git`, untracked entries that a pattern
   * ignores and, inside a repository, special files such as sockets, which git never lists.
   */
  ignoreTestFor(rules: IgnoreRules): IgnoreTest {
    const { nameSettings, isRepository, tracked } = rules.scope;
    const matches = this.matcherFor(rules);
    return (name, type) => {
      const key = comparableName(name, nameSettings);
      if (key === '.git' || (isRepository && SPECIAL_FILES.includes(type))) return true;
      if (!matches(key, type === 'directory')) return false;
      const path = joinPath(rules.path, name, platform);
      return !isTracked(tracked, path) && !(type === 'directory' && hasTrackedFiles(tracked, path));
    };
  }

  /** Returns true if `path`, which a glob matched, would be skipped by a walk starting at `globRoot`. */
  ignoresGlobMatch(path: ByteString, globRoot: ByteString): boolean {
    const directory = this.cachedGlobRules(globRoot)(parentOf(path, platform));
    return directory?.excludes(baseName(path, platform), typeOfPath(path)) ?? true;
  }

  /**
   * Returns the highest directory whose `.gitignore` applies to `directory`. That is the first of these to exist:
   *
   *   1. The root of the repository that contains `directory`.
   *   2. The nearest directory, from `directory` upwards, with a `.git` that is not a valid repository.
   *   3. The current directory, if `directory` is inside it.
   *   4. `directory` itself.
   */
  private rootOf(directory: ByteString): ByteString {
    const repository = this.repositories.containing(directory);
    if (repository) return repository.location.root;
    const ancestors = [...this.repositories.selfAndAncestors(directory)];
    const current = realPathOrSelf('.');
    const nearest = ancestors.find((path) => exists(joinPath(path, b`.git`, platform)));
    return nearest ?? (ancestors.includes(current) ? current : directory);
  }

  private rulesAtRoot(root: ByteString): IgnoreRules {
    const scope = readScope(root, this.repositories);
    const files = scope.excludes.map((text) => ({ text, depth: 0 }));
    return this.withGitignore({ scope, absolutePath: root, path: '', names: [], files, isIgnored: false });
  }

  private withGitignore(rules: IgnoreRules): IgnoreRules {
    const text = rules.isIgnored ? undefined : readGitignore(rules.scope, rules.path, this.repositories);
    return text ? { ...rules, files: [{ text, depth: rules.names.length }, ...rules.files] } : rules;
  }

  /**
   * Returns a function that tests whether a name in this directory is ignored. The ignore files are tried in order of
   * precedence, and the first with a matching pattern decides. Pass the name through `comparableName` first.
   */
  private matcherFor(rules: IgnoreRules): (key: ByteString, isDirectory: boolean) => boolean {
    const { scope, names, files, isIgnored } = rules;
    const path = names.join('/');
    const parse = this.parse(scope.nameSettings.ignoreCase);
    const applicable = files.map(({ text, depth }) => ({
      patterns: parse(text).filter(({ directoryLiteral }) => path.includes(directoryLiteral)),
      relativeNames: names.slice(depth),
    }));
    return (key, isDirectory) => {
      if (isIgnored || key === '.git') return true;
      for (const { patterns, relativeNames } of applicable) {
        const keys = [...relativeNames, key];
        const match = patterns.find(
          (pattern) => key.includes(pattern.nameLiteral) && pattern.matches(keys, isDirectory),
        );
        if (match) return !match.isNegated;
      }
      return false;
    };
  }
}

function realPathOrSelf(directory: ByteString): ByteString {
  return attempt(() => realPath(directory || '.')) ?? directory;
}
