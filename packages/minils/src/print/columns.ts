import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import {
  type Accounts,
  type FileInfo,
  formatMode,
  formatOctal,
  isDevice,
  type Owners,
  splitDevice,
  type TimeField,
  TYPE_LETTERS,
} from '@tools/core/stat';
import { displayWidth } from '@tools/core/text';
import { type Entry, sizeOf } from '../gather/entry.ts';
import type { ColumnName } from '../settings/columns.ts';
import type { Settings } from '../settings.ts';
import { type Paint, painterFor, type Tint } from './detail-colors.ts';
import type { Formats } from './formats.ts';

type DetailName = Exclude<ColumnName, 'name'>;

export interface ColumnSources {
  readonly settings: Settings;
  readonly formats: Formats;
  readonly owners: Owners;
  readonly platform: NodeJS.Platform;
}

/** A column other than the name, such as the size or the owner, with its width fitted to a set of entries. */
export interface Column {
  readonly title: ByteString;
  /** Returns an entry's text for this column, padded to the column's width. */
  cell(entry: Entry): ByteString;
  /** Adds colour to the text that `cell` returns. Undefined if the column is not coloured. */
  readonly paint?: Paint | undefined;
}

/** The entries that a column must be wide enough for, and the column's title (empty without `--header`). */
interface ColumnInput {
  readonly entries: readonly Entry[];
  readonly title: ByteString;
}

const UNKNOWN = '?';
export const BYTES_PER_BLOCK = 512;

const modeText = memoize((mode: number) => toBytes(formatMode(mode)));

/**
 * Returns the requested columns in order, each sized to fit `entries`. The git column is dropped if no entry has a
 * status. The name column is returned as the string `'name'`, for the caller to format.
 */
export function measureColumns(
  entries: readonly Entry[],
  sources: ColumnSources,
  tint: Tint | undefined,
): Array<Column | 'name'> {
  const { columns, titles } = sources.settings;
  const measured: Array<Column | 'name'> = [];
  for (const name of columns) {
    if (name === 'git' && !entries.some(({ git }) => git)) continue;
    if (name === 'name') measured.push(name);
    else {
      const { title, cell } = measure(name, { entries, title: titles ? titleOf(name) : '' }, sources);
      measured.push({ title, cell, paint: tint && painterFor(name, tint) });
    }
  }
  return measured;
}

export function titleOf(name: ColumnName): ByteString {
  return toBytes(name.charAt(0).toUpperCase() + name.slice(1));
}

function measure(name: DetailName, input: ColumnInput, sources: ColumnSources): Column {
  const { formats, owners } = sources;
  switch (name) {
    case 'mode':
      return modeColumn(input);
    case 'octal':
      return numberColumn(input, ({ mode }) => toBytes(formatOctal(mode)));
    case 'raw-mode':
      return numberColumn(input, ({ mode }) => String(mode));
    case 'links':
      return numberColumn(input, ({ links }) => String(links));
    case 'inode':
      return numberColumn(input, ({ inode }) => String(inode));
    case 'blocks':
      return numberColumn(input, ({ blocks }) => formats.diskUsage(blocks * BYTES_PER_BLOCK));
    case 'size':
      return sizeColumn(input, sources);
    case 'user':
      return ownerColumn(input, 'uid', owners.users, sources);
    case 'group':
      return ownerColumn(input, 'gid', owners.groups, sources);
    case 'git':
      return aligned(input, 'left', ({ git }) => toBytes(git ?? ''));
    default:
      return timeColumn(input, name, sources);
  }
}

function numberColumn(input: ColumnInput, text: (info: FileInfo) => ByteString): Column {
  return aligned(input, 'right', ({ info }) => (info ? text(info) : UNKNOWN));
}

function aligned({ entries, title }: ColumnInput, side: 'left' | 'right', text: (entry: Entry) => ByteString): Column {
  let width = title.length;
  // Track whether every cell's byte length equals its display width. A locale's digit separator or a time format may
  // contain multibyte characters, and padding must then allow for the difference.
  let isPlain = true;
  for (const entry of entries) {
    const cell = text(entry);
    const cellWidth = displayWidth(cell, true);
    isPlain &&= cellWidth === cell.length;
    width = Math.max(width, cellWidth);
  }
  const pad = (cell: ByteString): ByteString => {
    const length = isPlain ? width : width + cell.length - displayWidth(cell, true);
    return side === 'left' ? cell.padEnd(length) : cell.padStart(length);
  };
  return { title: pad(title), cell: (entry) => pad(text(entry)) };
}

function modeColumn({ title }: ColumnInput): Column {
  return {
    title: title.padEnd(10),
    cell: ({ info, type }) => (info ? modeText(info.mode) : toBytes(TYPE_LETTERS[type]).padEnd(10, UNKNOWN)),
  };
}

/** Builds the size column. A device file shows `major, minor` instead of a size, aligned with the other devices. */
function sizeColumn(input: ColumnInput, { formats, platform }: ColumnSources): Column {
  const sizeText = (entry: Entry): ByteString => {
    const size = sizeOf(entry);
    return size === null ? UNKNOWN : formats.size(size);
  };
  if (!input.entries.some(({ type }) => isDevice(type))) return aligned(input, 'right', sizeText);
  const numbers = ({ specialDevice }: FileInfo): ByteString[] =>
    splitDevice(specialDevice, platform).map((part) => String(part));
  const devices = input.entries.flatMap(({ info }) => (info && isDevice(info.type) ? [numbers(info)] : []));
  const widths = [0, 1].map((part) => devices.reduce((max, device) => Math.max(max, device[part]?.length ?? 0), 0));
  const deviceText = (info: FileInfo): ByteString =>
    numbers(info)
      .map((text, part) => text.padStart(widths[part] ?? 0))
      .join(b`, `);
  return aligned(input, 'right', (entry) =>
    entry.info && isDevice(entry.type) ? deviceText(entry.info) : sizeText(entry),
  );
}

/** Builds the user or group column. As in GNU ls, names are left-aligned and numeric ids are right-aligned. */
function ownerColumn(
  { entries, title }: ColumnInput,
  field: 'uid' | 'gid',
  accounts: Accounts,
  sources: ColumnSources,
): Column {
  const { owners, settings } = sources;
  const labelOf = (id: number | undefined): { text: ByteString; isName: boolean } => {
    if (id === undefined || !owners.areKnown) return { text: UNKNOWN, isName: true };
    const name = settings.numericIds ? null : accounts.nameOf(id);
    return { text: name ?? String(id), isName: name !== null };
  };
  const ids = new Set<number | undefined>();
  for (const { info } of entries) ids.add(info?.[field]);
  const width = [...ids].reduce<number>((max, id) => Math.max(max, displayWidth(labelOf(id).text, true)), title.length);
  const text = memoize((id: number | undefined) => {
    const { text, isName } = labelOf(id);
    return isName ? text.concat(' '.repeat(width - displayWidth(text, true))) : text.padStart(width);
  });
  return { title: title.padEnd(width), cell: ({ info }) => text(info?.[field]) };
}

function timeColumn(input: ColumnInput, field: TimeField, { settings, formats }: ColumnSources): Column {
  const { timeStyle, isCustom } = settings;
  const text = ({ info }: Entry): ByteString => {
    const time = info?.[field] ?? null;
    return time === null ? UNKNOWN.padStart(formats.time.usualWidth) : formats.time.format(time);
  };
  // GNU ls does not pad times, even if their widths differ. Match that, except in output that GNU ls cannot produce:
  // `--columns`, `--header`, `--tree` and relative times.
  return isCustom || timeStyle?.kind === 'relative' ? aligned(input, 'left', text) : { title: '', cell: text };
}
