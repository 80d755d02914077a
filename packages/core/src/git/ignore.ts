/**
 * What `git ls-files -co --exclude-standard` would list. Git is asked for its settings and its index, and the rules are
 * applied here: that reads only the directories that are walked, works without git, and takes no exponential time.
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
/** How many ignore files a thread keeps parsed. */
const MAX_PARSED_FILES = 256;

/** The ignore rules in force in one directory. They are plain data, so a walk can go on from there on any thread. */
export interface IgnoreRules {
  readonly scope: IgnoreScope;
  readonly absolutePath: ByteString;
  /** From the scope's root, as a path and as the names that patterns are matched against. */
  readonly path: ByteString;
  readonly names: readonly ByteString[];
  /** The ignore files that apply, those that take precedence first. `depth` is 0 for one in the scope's root. */
  readonly files: ReadonlyArray<{ readonly text: ByteString; readonly depth: number }>;
  /** No rule can let anything back into an ignored directory. */
  readonly isIgnored: boolean;
}

/** True for an entry of one directory that is to be skipped. */
type IgnoreTest = (name: ByteString, type: FileType) => boolean;

/** For a tool that has no other use for git. */
export function gitIgnoreIf(isWanted: boolean, context: GitContext): GitIgnore | undefined {
  return isWanted ? new GitIgnore(new Repositories(context)) : undefined;
}

/** Makes `IgnoreRules`, and applies them. Each thread has one. */
export class GitIgnore {
  private readonly parse = memoize((ignoreCase: boolean) =>
    memoize((text: ByteString) => parseIgnoreFile(text, ignoreCase), { maxSize: MAX_PARSED_FILES }),
  );

  /** For operands and the directories above them, by the scope's root and then by absolute path. A walk holds its own. */
  private readonly rulesBelow = memoize((root: ByteString) =>
    memoize((directory: ByteString): IgnoreRules => {
      if (directory === root) return this.rulesAtRoot(root);
      return this.rulesWithin(this.rulesBelow(root)(parentOf(directory, platform)), baseName(directory, platform));
    }),
  );

  /** By the directory that a glob searched, and then by one that it passed through. Undefined for an ignored one. */
  private readonly rulesOnWay = memoize((searched: ByteString) =>
    memoize((directory: ByteString): { rules: IgnoreRules; excludes: IgnoreTest } | undefined => {
      const name = baseName(directory, platform);
      const isStart = directory.length <= searched.length || name === '.' || name === '..';
      if (!isStart && this.ignoresGlobMatch(directory, searched)) return undefined;
      const parent = isStart || typeOfPath(directory) === 'symlink' ? undefined : parentOf(directory, platform);
      const outer = parent === undefined ? undefined : this.rulesOnWay(searched)(parent);
      const rules = outer ? this.rulesWithin(outer.rules, name) : this.rulesFor(directory);
      return { rules, excludes: this.ignoreTestFor(rules) };
    }),
  );

  constructor(readonly repositories: Repositories) {}

  /** The rules for a directory where a walk starts. */
  rulesFor(directory: ByteString): IgnoreRules {
    postponeIfRecording();
    const real = resolved(directory);
    return this.rulesBelow(this.rootOf(real))(real);
  }

  /** The rules for a subdirectory. */
  rulesWithin(outer: IgnoreRules, name: ByteString): IgnoreRules {
    const { scope, files } = outer;
    const absolutePath = joinPath(outer.absolutePath, name, platform);
    const path = joinPath(outer.path, name, platform);
    const isWorkTree = absolutePath === scope.environmentRoot || this.repositories.at(absolutePath) !== undefined;
    if (isWorkTree && !hasTrackedFiles(scope.tracked, path)) return this.rulesAtRoot(absolutePath);
    const key = comparableName(name, scope.nameSettings);
    const isIgnored = this.matcherFor(outer)(key, true);
    return this.withOwnFile({ scope, absolutePath, path, names: [...outer.names, key], files, isIgnored });
  }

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

  /** Whether a walk from the directory that a glob searched would have skipped a path that it found. */
  ignoresGlobMatch(path: ByteString, searched: ByteString): boolean {
    const directory = this.rulesOnWay(searched)(parentOf(path, platform));
    return directory?.excludes(baseName(path, platform), typeOfPath(path)) ?? true;
  }

  /** Outside a repository: the nearest directory that has a `.git`, else the current one, else the directory itself. */
  private rootOf(directory: ByteString): ByteString {
    const repository = this.repositories.containing(directory);
    if (repository) return repository.location.root;
    const above = [...this.repositories.searchPath(directory)];
    const current = resolved('.');
    const nearest = above.find((path) => exists(joinPath(path, b`.git`, platform)));
    return nearest ?? (above.includes(current) ? current : directory);
  }

  private rulesAtRoot(root: ByteString): IgnoreRules {
    const scope = readScope(root, this.repositories);
    const files = scope.excludes.map((text) => ({ text, depth: 0 }));
    return this.withOwnFile({ scope, absolutePath: root, path: '', names: [], files, isIgnored: false });
  }

  private withOwnFile(rules: IgnoreRules): IgnoreRules {
    const text = rules.isIgnored ? undefined : readGitignore(rules.scope, rules.path, this.repositories);
    return text ? { ...rules, files: [{ text, depth: rules.names.length }, ...rules.files] } : rules;
  }

  /** Makes the test of whether the patterns ignore a `comparableName`. The first file with a matching pattern decides. */
  private matcherFor(rules: IgnoreRules): (key: ByteString, isDirectory: boolean) => boolean {
    const { scope, names, files, isIgnored } = rules;
    const path = names.join('/');
    const parse = this.parse(scope.nameSettings.ignoreCase);
    const applicable = files.map(({ text, depth }) => ({
      patterns: parse(text).filter(({ directoryHint }) => path.includes(directoryHint)),
      below: names.slice(depth),
    }));
    return (key, isDirectory) => {
      if (isIgnored || key === '.git') return true;
      for (const { patterns, below } of applicable) {
        const keys = [...below, key];
        const match = patterns.find((pattern) => key.includes(pattern.nameHint) && pattern.matches(keys, isDirectory));
        if (match) return !match.isNegated;
      }
      return false;
    };
  }
}

function resolved(directory: ByteString): ByteString {
  return attempt(() => realPath(directory || '.')) ?? directory;
}
