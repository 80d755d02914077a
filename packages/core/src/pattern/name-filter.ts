/** `--include`, `--exclude` and `--exclude-dir`: which rule decides, and how grep matches each glob. */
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

/** An operand, or a file that a walk has found. */
export interface FilteredFile {
  readonly path: ByteString;
  /** The last name of a file that a walk has found. Undefined for an operand. */
  readonly name?: ByteString;
  /** For a file that a walk has found: 1 if it is directly in the operand, 2 a level further down, and so on. */
  readonly depth?: number;
}

type GlobCompiler = (glob: ByteString, isForDirectories: boolean) => (file: FilteredFile) => boolean;

/** True for a file or a directory that is kept. */
export type NameFilter = (file: FilteredFile, isDirectory: boolean) => boolean;

/** The last rule that matches decides. Where none does, a file is kept unless the first rule was `--include`. */
export function nameFilter({ files, excludedDirectories }: NameRules, compile: GlobCompiler): NameFilter {
  if (files.length + excludedDirectories.length === 0) return () => true;
  const rules = files.map(({ glob, includes }) => ({ matches: compile(glob, false), includes }));
  const directoryRules = excludedDirectories.map((glob) => compile(glob, true));
  return (file, isDirectory) =>
    isDirectory
      ? !directoryRules.some((matches) => matches(file))
      : (rules.findLast(({ matches }) => matches(file))?.includes ?? !rules[0]?.includes);
}

/** grep matches a found file by its last name, and an operand by its whole path or what follows any separator in it. */
export function grepGlobs(utf8: boolean, platform: Platform): GlobCompiler {
  // Every rule is tried on one path before the next.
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
