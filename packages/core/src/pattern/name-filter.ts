/** grep's `--include`, `--exclude` and `--exclude-dir`. */
import type { ByteString } from '../bytes/byte-string.ts';
import { type Platform, withoutTrailingSeparators } from '../path/parts.ts';
import { pathSuffixes } from '../path/patterns.ts';
import { pathWildcard } from './path-patterns.ts';

export interface NameRules {
  readonly files: ReadonlyArray<{ readonly glob: ByteString; readonly includes: boolean }>;
  readonly excludedDirectories: readonly ByteString[];
}

export interface NameFilter {
  /** What a walk comes to goes by its last name. */
  keepsFound(name: ByteString, isDirectory: boolean): boolean;
  /** An operand goes by its whole path, and by what follows any of its separators. */
  keepsOperand(path: ByteString, isDirectory: boolean): boolean;
}

/** The last rule that matches decides. Where none does, a file is kept unless the first rule was `--include`. */
export function nameFilter({ files, excludedDirectories }: NameRules, utf8: boolean, platform: Platform): NameFilter {
  if (files.length + excludedDirectories.length === 0) return { keepsFound: () => true, keepsOperand: () => true };
  const rules = files.map(({ glob, includes }) => ({ matches: pathWildcard(glob, { utf8 }, platform), includes }));
  const directoryRules = excludedDirectories.map((glob) =>
    pathWildcard(withoutTrailingSeparators(glob, platform), { utf8 }, platform),
  );
  const keeps = (names: readonly ByteString[], isDirectory: boolean): boolean =>
    isDirectory
      ? !directoryRules.some((matches) => names.some(matches))
      : (rules.findLast(({ matches }) => names.some(matches))?.includes ?? !rules[0]?.includes);
  return {
    keepsFound: (name, isDirectory) => keeps([name], isDirectory),
    keepsOperand: (path, isDirectory) => keeps(pathSuffixes(path, platform), isDirectory),
  };
}
