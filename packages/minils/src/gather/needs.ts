import type { FileType } from '@tools/core/stat';
import { type ColorKey, colorsLinksAsTargets, isColored } from '../settings/palette.ts';
import type { Settings } from '../settings.ts';

/** Which details of each entry the flags require. minils uses this to skip every stat call that it can. */
export interface Needs {
  /**
   * Whether readdir must return each entry's file type. It need not if no flag uses types, or if every entry gets a
   * stat call anyway. `--git-ignore` and `--only-dirs` always need it, because they filter before stat.
   */
  readonly types: boolean;
  /** Whether the output is only unquoted names, sorted by name, one per line. This is the default for a pipe. */
  readonly onlyNames: boolean;
  /** Whether to read the target path of each symbolic link. */
  readonly linkTargets: boolean;
  /** Whether to stat the file that each symbolic link points to. */
  readonly linkTargetInfo: boolean;
  /** Returns true if stat must be called on an entry of this type. */
  info(type: FileType): boolean;
}

export function needsOf(settings: Settings): Needs {
  const { palette, indicators, directoriesFirst } = settings;
  const colors = (...keys: ColorKey[]): boolean => keys.some((key) => palette && isColored(palette, key));
  const asTargets = palette !== undefined && colorsLinksAsTargets(palette);
  const showsTargets = settings.format === 'long' || settings.jsonStyle !== undefined;
  const everything = showsTargets || usesInfo(settings);
  const types = everything || usesTypes(settings);
  const dependsOnTarget =
    directoriesFirst || colors('or') || (asTargets && colors('ex')) || (showsTargets && colors('mi'));

  const byType: Partial<Record<FileType, boolean>> = {
    unknown: types,
    file: indicators === 'classify' || colors('ex', 'su', 'sg'),
    directory: colors('ow', 'st', 'tw'),
    symlink: types && (settings.follow === 'always' || asTargets || dependsOnTarget),
  };
  return {
    types: filtersByType(settings) || (types && !everything),
    onlyNames: !types && isBare(settings),
    linkTargets: showsTargets || dependsOnTarget,
    linkTargetInfo: dependsOnTarget || ['classify', 'file-type'].includes(indicators),
    info: (type) => everything || byType[type] === true,
  };
}

function usesInfo({ sort, hyperlinkHost, columns }: Settings): boolean {
  const hasDetails = columns.some((column) => column !== 'name' && column !== 'git');
  return sort === 'time' || sort === 'size' || hyperlinkHost !== undefined || hasDetails;
}

function usesTypes(settings: Settings): boolean {
  const { recursive, summary, directoriesFirst, indicators, palette, icons } = settings;
  const marksNames = indicators !== 'none' || palette !== undefined || icons;
  return recursive || summary || directoriesFirst || marksNames || filtersByType(settings);
}

function filtersByType({ gitIgnore, onlyDirectories }: Settings): boolean {
  return gitIgnore || onlyDirectories;
}

function isBare({ format, columns, sort, reverse, quotingStyle, masksControls }: Settings): boolean {
  const isPlain = quotingStyle === 'literal' && !masksControls;
  return isPlain && format === 'single-column' && columns.length === 1 && sort === 'name' && !reverse;
}
