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
  const { palette, indicators, directoriesFirst, sort } = settings;
  const colors = (...keys: ColorKey[]): boolean => palette !== undefined && keys.some((key) => isColored(palette, key));
  const asTargets = palette !== undefined && colorsLinksAsTargets(palette);
  const showsTargets = settings.format === 'long' || settings.jsonStyle !== undefined;
  const everything =
    showsTargets ||
    sort === 'time' ||
    sort === 'size' ||
    settings.hyperlinkHost !== undefined ||
    settings.columns.some((column) => column === 'inode' || column === 'blocks');
  const types =
    everything ||
    settings.recursive ||
    settings.gitIgnore ||
    directoriesFirst ||
    indicators !== 'none' ||
    palette !== undefined;
  const dependsOnTarget =
    directoriesFirst || colors('or') || (asTargets && colors('ex')) || (showsTargets && colors('mi'));

  const byType: Partial<Record<FileType, boolean>> = {
    unknown: types,
    file: indicators === 'classify' || colors('ex', 'su', 'sg'),
    directory: colors('ow', 'st', 'tw'),
    symlink: types && (settings.follow === 'always' || asTargets || dependsOnTarget),
  };
  return {
    types: settings.gitIgnore || (types && !everything),
    onlyNames: !types && isBare(settings),
    linkTargets: showsTargets || dependsOnTarget,
    linkTargetInfo: dependsOnTarget || indicators === 'classify' || indicators === 'file-type',
    info: (type) => everything || byType[type] === true,
  };
}

function isBare({ format, columns, sort, reverse, quotingStyle, masksControls }: Settings): boolean {
  const isPlain = quotingStyle === 'literal' && !masksControls;
  return isPlain && format === 'single-column' && columns.length === 1 && sort === 'name' && !reverse;
}
