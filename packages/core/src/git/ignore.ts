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
  /** The directory's path, relative to the scope's root. */
  readonly path: ByteString;
  /** The components of `path`, each normalised by `comparableName`. Patterns are matched against these. */
  readonly names: readonly ByteString[];
  /**
   * The ignore files that apply, highest precedence first. `depth` is the number of directories between the scope's
   * root and the file: 0 for `.gitignore`, 1 for `src/.gitignore`.
   */
  readonly files: ReadonlyArray<{ readonly text: ByteString; readonly depth: number }>;
  /** Whether this directory is itself ignored. If so, no `!pattern` can re-include anything inside it. */
  readonly isIgnored: boolean;
}

/** Returns true if a directory entry should be skipped. Each test is made for one particular directory. */
type IgnoreTest = (name: ByteString, type: FileType) => boolean;

/** Returns a `GitIgnore` with its own `Repositories` cache if `isWanted` is true, and undefined otherwise. */
export function gitIgnoreIf(isWanted: boolean, context: GitContext): GitIgnore | undefined {
  return isWanted ? new GitIgnore(new Repositories(context)) : undefined;
}

/** Builds the `IgnoreRules` for each directory of a walk, and tests entries against them. Each thread has its own. */
export class GitIgnore {
  private readonly parse = memoize((ignoreCase: boolean) =>
    memoize((text: ByteString) => parseIgnoreFile(text, ignoreCase), { maxSize: MAX_PARSED_FILES }),
  );

  /**
   * Caches the rules for operands and their ancestor directories, keyed by the scope's root and then by absolute path.
   * Directories found during a walk are not cached here: the walk passes their rules down itself.
   */
  private readonly cachedRules = memoize((root: ByteString) =>
    memoize((directory: ByteString): IgnoreRules => {
      if (directory === root) return this.rulesAtRoot(root);
      return this.rulesWithin(this.cachedRules(root)(parentOf(directory, platform)), baseName(directory, platform));
    }),
  );

  /**
   * Caches the rules for the directories that lead to a glob's matches, keyed by the directory where the glob started
   * and then by the directory's path. The value is undefined if the directory is itself ignored.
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
   * Returns the rules for the subdirectory `name`, given its parent's rules. A submodule or nested repository inherits
   * nothing, and starts with its own rules.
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
   * Returns the top directory whose ignore files apply to `directory`: normally the root of its repository. Outside a
   * repository it is the nearest ancestor with a `.git` entry, or else the current directory if that is an ancestor, or
   * else `directory` itself.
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
   * Returns a function that reports whether the patterns in `rules` ignore a name (normalised by `comparableName`). The
   * first ignore file with a matching pattern decides.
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
