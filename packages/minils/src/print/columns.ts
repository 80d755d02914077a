import type { ByteString } from '@tools/core/bytes';
import {
  type Accounts,
  type FileInfo,
  formatMode,
  formatOctal,
  isDevice,
  type Owners,
  splitDevice,
  TYPE_LETTERS,
} from '@tools/core/stat';
import { displayWidth } from '@tools/core/text';
import type { Entry } from '../gather/entry.ts';
import type { ColumnName, Settings, TimeField } from '../settings.ts';

type DetailName = Exclude<ColumnName, 'name'>;

export interface ColumnSources {
  readonly settings: Settings;
  readonly owners: Owners;
  readonly platform: NodeJS.Platform;
}

/** One of the columns beside the name, measured for a set of entries. */
export interface Column {
  readonly title: ByteString;
  /** An entry's text, padded to the column's width. */
  cell(entry: Entry): ByteString;
}

/** How wide a column must be at least, and its title if it has one. */
interface Frame {
  readonly entries: readonly Entry[];
  readonly title: string;
}

const UNKNOWN = '?';
export const BYTES_PER_BLOCK = 512;

/** The columns that have anything to show, in the order asked for; `name` stays a placeholder. */
export function measureColumns(entries: readonly Entry[], sources: ColumnSources): Array<Column | 'name'> {
  const { columns, titles } = sources.settings;
  return columns
    .filter((name) => name !== 'git' || entries.some(({ git }) => git))
    .map((name) => (name === 'name' ? name : measure(name, { entries, title: titles ? titleOf(name) : '' }, sources)));
}

export function titleOf(name: ColumnName): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function measure(name: DetailName, frame: Frame, sources: ColumnSources): Column {
  const { settings, owners } = sources;
  switch (name) {
    case 'mode':
      return modeColumn(frame);
    case 'octal':
      return aligned(
        frame,
        'right',
        ofInfo(({ mode }) => formatOctal(mode)),
      );
    case 'raw-mode':
      return aligned(
        frame,
        'right',
        ofInfo(({ mode }) => String(mode)),
      );
    case 'links':
      return aligned(
        frame,
        'right',
        ofInfo(({ links }) => String(links)),
      );
    case 'inode':
      return aligned(
        frame,
        'right',
        ofInfo(({ inode }) => String(inode)),
      );
    case 'blocks':
      return aligned(
        frame,
        'right',
        ofInfo(({ blocks }) => settings.formatSpace(blocks * BYTES_PER_BLOCK)),
      );
    case 'size':
      return sizeColumn(frame, sources);
    case 'user':
      return ownerColumn(frame, 'uid', owners.users, sources);
    case 'group':
      return ownerColumn(frame, 'gid', owners.groups, sources);
    case 'git':
      return aligned(frame, 'left', ({ git }) => git ?? '');
    default:
      return timeColumn(frame, name, settings);
  }
}

function ofInfo(text: (info: FileInfo) => ByteString): (entry: Entry) => ByteString {
  return ({ info }) => (info ? text(info) : UNKNOWN);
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
  const modeText = memoize(formatMode);
  return {
    title: title.padEnd(10),
    cell: ({ info, type }) => (info ? modeText(info.mode) : TYPE_LETTERS[type].padEnd(10, UNKNOWN)),
  };
}

/** A device shows its two numbers, each aligned with those of the other devices. */
function sizeColumn(frame: Frame, { settings, platform }: ColumnSources): Column {
  const numbers = ({ specialDevice }: FileInfo): string[] => splitDevice(specialDevice, platform).map(String);
  const devices = frame.entries.flatMap(({ info }) => (info && isDevice(info.type) ? [numbers(info)] : []));
  const widths = [0, 1].map((part) => devices.reduce((most, device) => Math.max(most, device[part]?.length ?? 0), 0));
  const deviceText = (info: FileInfo): string =>
    numbers(info)
      .map((text, part) => text.padStart(widths[part] ?? 0))
      .join(', ');
  return aligned(
    frame,
    'right',
    ofInfo((info) => (isDevice(info.type) ? deviceText(info) : settings.formatSize(info.size))),
  );
}

/** Names go to the left and bare numbers to the right. */
function ownerColumn(
  { entries, title }: Frame,
  field: 'uid' | 'gid',
  accounts: Accounts,
  sources: ColumnSources,
): Column {
  const nameOf = (id: number | undefined): ByteString | null => {
    if (id === undefined || !sources.owners.areKnown) return UNKNOWN;
    return sources.settings.numericIds ? null : accounts.nameOf(id);
  };
  const ids = new Set<number | undefined>();
  for (const { info } of entries) ids.add(info?.[field]);
  const width = [...ids].reduce<number>(
    (most, id) => Math.max(most, displayWidth(nameOf(id) ?? String(id), true)),
    title.length,
  );
  const text = memoize((id: number | undefined) => {
    const name = nameOf(id);
    return name === null ? String(id).padStart(width) : name + ' '.repeat(width - displayWidth(name, true));
  });
  return { title: title.padEnd(width), cell: ({ info }) => text(info?.[field]) };
}

function timeColumn(frame: Frame, field: TimeField, { timeStyle, isCustom }: Settings): Column {
  const text = ({ info }: Entry): ByteString => {
    const time = info?.[field] ?? null;
    return time === null || !timeStyle ? UNKNOWN.padStart(timeStyle?.usualWidth ?? 0) : timeStyle.format(time);
  };
  // GNU does not pad times, even in a format whose width varies.
  return isCustom ? aligned(frame, 'left', text) : { title: '', cell: text };
}

function memoize<Key>(compute: (key: Key) => ByteString): (key: Key) => ByteString {
  const known = new Map<Key, ByteString>();
  return (key) => {
    const text = known.get(key) ?? compute(key);
    if (!known.has(key)) known.set(key, text);
    return text;
  };
}
