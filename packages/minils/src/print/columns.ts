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

/** One of the columns beside the name, measured for a set of entries. */
export interface Column {
  readonly title: ByteString;
  /** An entry's text, padded to the column's width. */
  cell(entry: Entry): ByteString;
  /** Colours a cell. */
  readonly paint?: Paint | undefined;
}

/** The entries that a column is measured for, and its title if it has one. */
interface Frame {
  readonly entries: readonly Entry[];
  readonly title: ByteString;
}

const UNKNOWN = '?';
export const BYTES_PER_BLOCK = 512;

const modeText = memoize((mode: number) => toBytes(formatMode(mode)));

/** The columns that have anything to show, in the order asked for; `name` stays a placeholder. */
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

function measure(name: DetailName, frame: Frame, sources: ColumnSources): Column {
  const { formats, owners } = sources;
  switch (name) {
    case 'mode':
      return modeColumn(frame);
    case 'octal':
      return numberColumn(frame, ({ mode }) => toBytes(formatOctal(mode)));
    case 'raw-mode':
      return numberColumn(frame, ({ mode }) => String(mode));
    case 'links':
      return numberColumn(frame, ({ links }) => String(links));
    case 'inode':
      return numberColumn(frame, ({ inode }) => String(inode));
    case 'blocks':
      return numberColumn(frame, ({ blocks }) => formats.space(blocks * BYTES_PER_BLOCK));
    case 'size':
      return sizeColumn(frame, sources);
    case 'user':
      return ownerColumn(frame, 'uid', owners.users, sources);
    case 'group':
      return ownerColumn(frame, 'gid', owners.groups, sources);
    case 'git':
      return aligned(frame, 'left', ({ git }) => toBytes(git ?? ''));
    default:
      return timeColumn(frame, name, sources);
  }
}

function numberColumn(frame: Frame, text: (info: FileInfo) => ByteString): Column {
  return aligned(frame, 'right', ({ info }) => (info ? text(info) : UNKNOWN));
}

function aligned({ entries, title }: Frame, side: 'left' | 'right', text: (entry: Entry) => ByteString): Column {
  let width = title.length;
  // A locale's separators, and a time format's own text, may take more bytes than columns.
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

function modeColumn({ title }: Frame): Column {
  return {
    title: title.padEnd(10),
    cell: ({ info, type }) => (info ? modeText(info.mode) : toBytes(TYPE_LETTERS[type]).padEnd(10, UNKNOWN)),
  };
}

/** A device shows its two numbers, each aligned with those of the other devices. */
function sizeColumn(frame: Frame, { formats, platform }: ColumnSources): Column {
  const sizeText = (entry: Entry): ByteString => {
    const size = sizeOf(entry);
    return size === null ? UNKNOWN : formats.size(size);
  };
  if (!frame.entries.some(({ type }) => isDevice(type))) return aligned(frame, 'right', sizeText);
  const numbers = ({ specialDevice }: FileInfo): ByteString[] =>
    splitDevice(specialDevice, platform).map((part) => String(part));
  const devices = frame.entries.flatMap(({ info }) => (info && isDevice(info.type) ? [numbers(info)] : []));
  const widths = [0, 1].map((part) => devices.reduce((max, device) => Math.max(max, device[part]?.length ?? 0), 0));
  const deviceText = (info: FileInfo): ByteString =>
    numbers(info)
      .map((text, part) => text.padStart(widths[part] ?? 0))
      .join(b`, `);
  return aligned(frame, 'right', (entry) =>
    entry.info && isDevice(entry.type) ? deviceText(entry.info) : sizeText(entry),
  );
}

/** Names go to the left and bare numbers to the right. */
function ownerColumn(
  { entries, title }: Frame,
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

function timeColumn(frame: Frame, field: TimeField, { settings, formats }: ColumnSources): Column {
  const { timeStyle, isCustom } = settings;
  const text = ({ info }: Entry): ByteString => {
    const time = info?.[field] ?? null;
    return time === null ? UNKNOWN.padStart(formats.time.usualWidth) : formats.time.format(time);
  };
  // GNU does not pad times, even in a format whose width varies.
  return isCustom || timeStyle?.kind === 'relative' ? aligned(frame, 'left', text) : { title: '', cell: text };
}
