import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import { type FileInfo, type FileType, formatMode, PERMISSION_BITS, splitDevice } from '@tools/core/stat';
import { type FormatSpec, formatNumber, formatSigned, formatText } from '@tools/core/text';
import { fractionOf, localTimeZone, secondsOf, timeFormat } from '@tools/core/time';
import type { File } from '../gather/file.ts';
import type { PrintContext } from './printer.ts';
import type { Directives } from './template.ts';

type Directive = Directives<File>[string];

export interface NameStyles {
  readonly plain: (name: ByteString) => ByteString;
  readonly quoted: (name: ByteString) => ByteString;
}

const TYPE_NAMES: Readonly<Record<FileType, string>> = {
  file: 'regular file',
  directory: 'directory',
  symlink: 'symbolic link',
  fifo: 'fifo',
  socket: 'socket',
  'character-device': 'character special file',
  'block-device': 'block special file',
  unknown: 'weird file',
};

export function fileDirectives({ context, owners }: PrintContext, names: NameStyles): Directives<File> {
  const formatTime = timeFormat('%Y-%m-%d %H:%M:%S.%N %z', localTimeZone(context.env));
  const text =
    (read: (info: FileInfo, file: File) => ByteString): Directive =>
    (file, layout) =>
      formatText(read(file.info, file), layout);
  const number =
    (read: (info: FileInfo) => number | bigint, radix = 10): Directive =>
    ({ info }, layout) =>
      formatNumber(read(info), layout, radix);
  const part = (field: 'device' | 'specialDevice', index: 0 | 1, radix = 10): Directive =>
    number((info) => splitDevice(info[field], context.platform)[index], radix);
  const owner = (field: 'uid' | 'gid'): Directive =>
    owners.areKnown ? number((info) => info[field]) : text(() => '?');
  return {
    a: number(({ mode }) => mode & PERMISSION_BITS, 8),
    A: text(({ mode }) => formatMode(mode)),
    b: number(({ blocks }) => blocks),
    B: number(() => 512),
    C: text((_, { path }) => {
      context.report(path, new ToolError('Node cannot read security contexts'));
      return '?';
    }),
    d: number(({ device }) => device),
    D: number(({ device }) => device, 16),
    Hd: part('device', 0),
    Ld: part('device', 1),
    f: number(({ mode }) => mode, 16),
    F: text(({ type, size }) => (type === 'file' && size === 0 ? 'regular empty file' : TYPE_NAMES[type])),
    g: owner('gid'),
    G: text(({ gid }) => owners.groups.nameOf(gid) ?? 'UNKNOWN'),
    h: number(({ links }) => links),
    i: number(({ inode }) => inode),
    m: text((_, { mountPoint }) => names.plain(mountPoint ?? '?')),
    n: text((_, { path }) => names.plain(path)),
    N: ({ path, target }, layout) =>
      (target === undefined ? [path] : [path, target])
        .map((name) => formatText(names.quoted(name), layout))
        .join(' -> '),
    o: number(({ blockSize }) => blockSize),
    r: number(({ specialDevice }) => specialDevice),
    R: number(({ specialDevice }) => specialDevice, 16),
    Hr: part('specialDevice', 0),
    Lr: part('specialDevice', 1),
    s: number(({ size }) => size),
    t: part('specialDevice', 0, 16),
    T: part('specialDevice', 1, 16),
    u: owner('uid'),
    U: text(({ uid }) => owners.users.nameOf(uid) ?? 'UNKNOWN'),
    w: text(({ created }) => (created === null ? '-' : formatTime(created))),
    W: ({ info }, layout) => formatSeconds(info.created ?? 0n, layout),
    x: text(({ accessed }) => formatTime(accessed)),
    X: ({ info }, layout) => formatSeconds(info.accessed, layout),
    y: text(({ modified }) => formatTime(modified)),
    Y: ({ info }, layout) => formatSeconds(info.modified, layout),
    z: text(({ changed }) => formatTime(changed)),
    Z: ({ info }, layout) => formatSeconds(info.changed, layout),
  };
}

/** Seconds since 1970. The precision is the number of decimals, and a bare dot means nine. */
function formatSeconds(time: bigint, layout: FormatSpec): ByteString {
  const decimals = layout.hasBareDot ? 9 : (layout.precision ?? 0);
  const size = time < 0n ? -time : time;
  const digits =
    decimals === 0
      ? String(Math.abs(secondsOf(time)))
      : `${secondsOf(size)}.${fractionOf(size).slice(0, decimals).padEnd(decimals, '0')}`;
  const text = formatSigned(time < 0n, digits, layout);
  // Where the width ends among the decimals, GNU pads with as many spaces as it should have left out.
  const overflow = text.length - layout.width;
  const zeros = Math.max(0, decimals - 9);
  return overflow > 0 && overflow < decimals
    ? text + ' '.repeat(Math.max(0, Math.abs(overflow - zeros) - zeros))
    : text;
}
