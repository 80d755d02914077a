import type { FileType } from '@tools/core/stat';
import { type ColorKey, colorsLinksAsTargets, isColored } from '../settings/palette.ts';
import type { Settings } from '../settings.ts';

/** What the flags need to know of each entry. Every `stat` that can be left out is. */
export interface Needs {
  /** Whether types must come from the directory, because no `stat` will tell them. */
  readonly types: boolean;
  /** Whether a listing is just the names as they are, in order, one to a line: what a pipe gets by default. */
  readonly onlyNames: boolean;
  readonly linkTargets: boolean;
  readonly linkTargetInfo: boolean;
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
