/** Decides which files and directories pass the `--include`, `--exclude` and `--exclude-dir` flags. */
import type { ByteString } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { type Platform, withoutTrailingSeparators } from '../path/parts.ts';
import { pathSuffixes } from '../path/patterns.ts';
import { pathWildcard } from './path-patterns.ts';

export interface FileRule {
  readonly glob: ByteString;
  readonly includes: boolean;
}

export interface NameRules {
  readonly files: readonly FileRule[];
  readonly excludedDirectories: readonly ByteString[];
}

/** A file to test against the rules: either a command-line operand or a file found by walking a directory. */
export interface FilteredFile {
  readonly path: ByteString;
  /** The base name, if the file was found by walking a directory. Undefined for a command-line operand. */
  readonly name?: ByteString;
  /**
   * The depth below the operand that was walked: 1 for a direct child, 2 for a grandchild. Undefined for an operand.
   */
  readonly depth?: number;
}

type GlobCompiler = (glob: ByteString, isForDirectories: boolean) => (file: FilteredFile) => boolean;

/** Returns true if the file or directory should be kept, and false if it is excluded. */
export type NameFilter = (file: FilteredFile, isDirectory: boolean) => boolean;

/**
 * Builds a filter from `--include`, `--exclude` and `--exclude-dir` rules. For a file, the last matching rule wins. If
 * no rule matches, the file is kept unless the first rule is an `--include`.
 */
export function nameFilter({ files, excludedDirectories }: NameRules, compile: GlobCompiler): NameFilter {
  if (files.length + excludedDirectories.length === 0) return () => true;
  const rules = files.map(({ glob, includes }) => ({ matches: compile(glob, false), includes }));
  const directoryRules = excludedDirectories.map((glob) => compile(glob, true));
  return (file, isDirectory) =>
    isDirectory
      ? !directoryRules.some((matches) => matches(file))
      : (rules.findLast(({ matches }) => matches(file))?.includes ?? !rules[0]?.includes);
}

/**
 * Returns a glob compiler that follows GNU grep. A file found by walking a directory is matched by its base name. An
 * operand is matched by its whole path or any trailing part of it: `a/b/c`, `b/c` or `c`.
 */
export function grepGlobs(utf8: boolean, platform: Platform): GlobCompiler {
  // All globs are tested against one path before the next path is seen, so a cache of one entry is enough.
  const suffixesOf = memoize((path: ByteString) => pathSuffixes(path, platform), { maxSize: 1 });
  return (glob, isForDirectories) => {
    const matches = pathWildcard(
      isForDirectories ? withoutTrailingSeparators(glob, platform) : glob,
      { utf8 },
      platform,
    );
    return ({ path, name }) => (name === undefined ? suffixesOf(path).some(matches) : matches(name));
  };
}
