import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import { type FileType, formatMode, PERMISSION_BITS, splitDevice, type TimeField } from '@tools/core/stat';
import {
  type Directive,
  type Directives,
  type FormatSpec,
  formatNumber,
  formatSigned,
  formatText,
  numberDirective,
  textDirective,
} from '@tools/core/text';
import { fractionOf, secondsOf } from '@tools/core/time';
import type { File } from '../gather/file.ts';
import type { FormatContext } from './template.ts';

type FileDirective = Directive<File, FormatContext>;

const [MAJOR, MINOR] = [0, 1] as const;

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

const text = textDirective<File, FormatContext>;
const number = numberDirective<File, FormatContext>;

export const FILE_DIRECTIVES: Directives<File, FormatContext> = {
  n: text('the path, as it was given', ({ path }, { context }) => context.display(path)),
  N: {
    help: 'the path in quotes; for a symbolic link, also its target',
    compile:
      (spec, { quoteName }) =>
      ({ path, target }) =>
        (target === undefined ? [path] : [path, target]).map((name) => formatText(quoteName(name), spec)).join(b` -> `),
  },
  F: text('the file type, such as regular file or directory', ({ info: { type, size } }) =>
    toBytes(type === 'file' && size === 0 ? 'regular empty file' : TYPE_NAMES[type]),
  ),
  s: number('the size in bytes', ({ size }) => size),
  b: number('the disk usage, as a number of blocks (%B gives the block size)', ({ info }) => info.blocks),
  B: number('the block size in bytes; %b is a number of blocks of this size', () => 512),
  o: number('the preferred size of reads and writes, in bytes', ({ info }) => info.blockSize),
  a: number('the permissions in octal', ({ info }) => info.mode & PERMISSION_BITS, 8),
  A: text('the type and permissions, as in ls -l', ({ info }) => toBytes(formatMode(info.mode))),
  f: number('the raw mode (type and permission bits) in hexadecimal', ({ info }) => info.mode, 16),
  u: ownerId("the owner's user id", 'uid'),
  U: text("the owner's user name", ({ info }, { owners }) => owners.users.nameOf(info.uid) ?? b`UNKNOWN`),
  g: ownerId("the file's group id", 'gid'),
  G: text("the file's group name", ({ info }, { owners }) => owners.groups.nameOf(info.gid) ?? b`UNKNOWN`),
  h: number('the number of hard links', ({ info }) => info.links),
  i: number('the inode number', ({ info }) => info.inode),
  m: text("the mount point of the file's file system", ({ mountPoint }, { context }) =>
    context.display(mountPoint ?? '?'),
  ),
  d: number('the number of the device that holds the file', ({ info }) => info.device),
  D: number('the number of the device that holds the file, in hexadecimal', ({ info }) => info.device, 16),
  Hd: devicePart('the major number of the device that holds the file', 'device', MAJOR),
  Ld: devicePart('the minor number of the device that holds the file', 'device', MINOR),
  r: number('the device number that a device file represents', ({ info }) => info.specialDevice),
  R: number('the device number that a device file represents, in hexadecimal', ({ info }) => info.specialDevice, 16),
  Hr: devicePart("a device file's major number", 'specialDevice', MAJOR),
  Lr: devicePart("a device file's minor number", 'specialDevice', MINOR),
  t: devicePart("a device file's major number, in hexadecimal", 'specialDevice', MAJOR, 16),
  T: devicePart("a device file's minor number, in hexadecimal", 'specialDevice', MINOR, 16),
  w: time("the creation (birth) time, or '-' if it is unknown", 'created'),
  W: seconds('the creation (birth) time in seconds since 1970, or 0 if it is unknown', 'created'),
  x: time('the last access time', 'accessed'),
  X: seconds('the last access time in seconds since 1970', 'accessed'),
  y: time('the last modification time', 'modified'),
  Y: seconds('the last modification time in seconds since 1970; %.3Y adds three decimals', 'modified'),
  z: time('the last status change time', 'changed'),
  Z: seconds('the last status change time in seconds since 1970', 'changed'),
  C: text(
    "the SELinux context; not supported by Node.js, so it prints '?' and reports an error",
    ({ path }, { context }) => {
      context.report(path, new ToolError('%C is not supported, since Node.js cannot read SELinux security contexts'));
      return '?';
    },
  ),
};

function ownerId(help: string, field: 'uid' | 'gid'): FileDirective {
  return {
    help,
    compile:
      (spec, { owners }) =>
      ({ info }) =>
        owners.areKnown ? formatNumber(info[field], spec) : formatText('?', spec),
  };
}

function devicePart(help: string, field: 'device' | 'specialDevice', part: 0 | 1, radix = 10): FileDirective {
  return number(help, ({ info }, { context }) => splitDevice(info[field], context.platform)[part], radix);
}

function time(help: string, field: TimeField): FileDirective {
  return text(help, ({ info }, { formatTime }) => (info[field] === null ? '-' : formatTime(info[field])));
}

function seconds(help: string, field: TimeField): FileDirective {
  return {
    help,
    compile:
      (spec) =>
      ({ info }) =>
        formatSeconds(info[field] ?? 0n, spec),
  };
}

/**
 * Formats a time in nanoseconds as seconds since 1970. The precision is the number of decimals: `%.3Y` gives three, and
 * `%.Y` gives nine.
 */
function formatSeconds(time: bigint, spec: FormatSpec): ByteString {
  const decimals = spec.hasBareDot ? 9 : (spec.precision ?? 0);
  const size = time < 0n ? -time : time;
  const digits =
    decimals === 0
      ? String(Math.abs(secondsOf(time)))
      : `${secondsOf(size)}.${fractionOf(size).slice(0, decimals).padEnd(decimals, '0')}`;
  const text = formatSigned(time < 0n, digits, spec);
  // Copy a quirk of GNU stat: a number that is slightly longer than its field width is followed by spaces. For example,
  // `%12.Y` prints a number of 20 characters and then 20 - 12 = 8 spaces. This happens only if the excess is less than
  // the number of decimals.
  const overflow = text.length - spec.width;
  const zeros = Math.max(0, decimals - 9);
  return overflow > 0 && overflow < decimals
    ? text.concat(' '.repeat(Math.max(0, Math.abs(overflow - zeros) - zeros)))
    : text;
}
