/** The `%` directives of `-printf` and `-fprintf`, each with its help text. */

import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { errorCode, isNotFound, rethrowBug, ToolError } from '@tools/core/io';
import { isSeparator, type Platform, pathBelow, startOfName, withSingleTrailingSeparator } from '@tools/core/path';
import { type FileInfo, formatMode, type Owners, PERMISSION_BITS, statPath, type TimeField } from '@tools/core/stat';
import {
  type Directive,
  type Directives,
  type FormatSpec,
  formatSigned,
  formatText,
  numberDirective,
  textDirective,
} from '@tools/core/text';
import { localTimeZone, timeFormat } from '@tools/core/time';
import type { Candidate } from '../gather/candidate.ts';
import { fileSystemTypes } from '../gather/file-systems.ts';
import { typeLetter } from '../primaries/name-tests.ts';
import { display, type PrintContext } from './printer.ts';

type FileDirective = Directive<Candidate, PrintContext>;

export const TIME_NAMES: Readonly<Record<TimeField, string>> = {
  accessed: 'access time',
  created: 'birth time',
  changed: 'status change time',
  modified: 'modification time',
};
export const TIME_FIELDS: Readonly<Record<string, TimeField>> = {
  A: 'accessed',
  B: 'created',
  C: 'changed',
  T: 'modified',
};

/** The strftime format for `%a`, `%c` and `%t`. GNU find prints seconds with ten decimals, hence `%N` plus a `0`. */
const FULL_TIME_FORMAT = b`%a %b %e %H:%M:%S.%N0 %Y`;
const TIME_PARTS: Readonly<Record<string, ByteString>> = {
  '@': b`%s.%N0`,
  '+': b`%Y-%m-%d+%H:%M:%S.%N0`,
  S: b`%S.%N0`,
  T: b`%T.%N0`,
  X: b`%X.%N0`,
};

const text = textDirective<Candidate, PrintContext>;

export const DIRECTIVES: Directives<Candidate, PrintContext> = {
  p: name('the path', ({ path }) => path),
  P: name('the path of the file relative to the starting PATH', ({ path, root }, platform) =>
    pathBelow(root, path, platform),
  ),
  f: name('the file name, without directories', ({ path }, platform) => findBasename(path, platform)),
  h: name('the directory part of the path', ({ path }, platform) => findDirname(path, platform)),
  H: name('the starting PATH under which the file was found', ({ root }) => root),
  l: name('the target of a symbolic link', ({ target }) => target ?? ''),
  d: {
    help: 'the number of levels below the starting PATH',
    compile:
      (spec) =>
      ({ depth }) =>
        formatSigned(false, String(depth).padStart(spec.precision ?? 0, '0'), spec),
  },
  y: text('the file type, as a letter such as f or d (see -type)', ({ type }) => typeLetter(type)),
  Y: text(
    'the file type as in %y, but following symbolic links; prints N for a broken link and L for a link loop',
    targetLetter,
  ),
  m: numberDirective('the permissions in octal', ({ info }) => info.mode & PERMISSION_BITS, 8),
  M: text('the type and permissions, as in ls -l', ({ info }) => toBytes(formatMode(info.mode))),
  s: text('the size in bytes', ({ info }) => info.size),
  b: text('the disk usage in blocks of 512 bytes', ({ info }) => info.blocks),
  k: text('the disk usage in KiB', ({ info }) => Math.ceil(info.blocks / 2)),
  S: {
    help: 'the disk usage divided by the file size (sparseness)',
    compile:
      (spec) =>
      ({ info: { blocks, size } }) =>
        formatRatio(size === 0 ? 1 : (blocks * 512) / size, spec),
  },
  n: text('the number of hard links', ({ info }) => info.links),
  i: text('the inode number', ({ info }) => info.inode),
  D: text('the number of the device that contains the file', ({ info }) => info.device),
  F: {
    help: 'the file system type (always "unknown" outside Linux)',
    compile(spec, { context }) {
      const typeOf = fileSystemTypes(context.platform);
      return (file) => formatText(typeOf?.(file) ?? b`unknown`, spec);
    },
  },
  Z: text(
    'the SELinux context; not supported by Node.js, so it prints nothing and reports an error',
    ({ path }, { context }) => {
      context.report(path, new ToolError('%Z is not supported, since Node.js cannot read SELinux security contexts'));
      return '';
    },
  ),
  u: owner('the user name', ({ uid }, { users }) => users.nameOf(uid) ?? uid),
  g: owner('the group name', ({ gid }, { groups }) => groups.nameOf(gid) ?? gid),
  U: owner('the user id', ({ uid }) => uid),
  G: owner('the group id', ({ gid }) => gid),
  a: time('accessed', FULL_TIME_FORMAT),
  c: time('changed', FULL_TIME_FORMAT),
  t: time('modified', FULL_TIME_FORMAT),
  '%': { help: 'a percent sign', compile: () => () => b`%` },
};

/**
 * Returns the directive for a two-letter time code such as `TY` (modification year), or undefined for other letters.
 */
export function timePartDirective(letters: ByteString): FileDirective | undefined {
  const [field, part] = [TIME_FIELDS[letters.charAt(0)], letters.slice(1)];
  if (!field || part === '') return undefined;
  return time(field, TIME_PARTS[part] ?? b`%${part}`);
}

function name(help: string, read: (file: Candidate, platform: Platform) => ByteString): FileDirective {
  return text(help, (file, to) => display(read(file, to.context.platform), to));
}

function owner(help: string, read: (info: FileInfo, owners: Owners) => ByteString | number): FileDirective {
  return text(help, ({ info }, { owners }) => (owners.areKnown ? read(info, owners) : '?'));
}

function time(field: TimeField, format: ByteString): FileDirective {
  return {
    help: `the ${TIME_NAMES[field]}`,
    compile(spec, { context }) {
      const formatTime = timeFormat(format, localTimeZone(context.env));
      return ({ info }) => formatText(info[field] === null ? '' : formatTime(info[field]), spec);
    },
  };
}

/** Formats a number like `%g` in C's printf. Used for `%S`, the ratio of disk usage to file size. */
function formatRatio(ratio: number, spec: FormatSpec): ByteString {
  const precision = Math.min(Math.max(spec.precision ?? 6, 1), 90);
  const [mantissa = '', power] = ratio.toExponential(precision - 1).split('e');
  const exponent = Number(power);
  const isPlain = exponent >= -4 && exponent < precision;
  const digits = isPlain ? ratio.toFixed(precision - 1 - exponent) : mantissa;
  const suffix = isPlain ? '' : `e${power?.replace(/\b\d$/, '0$&')}`;
  return formatSigned(
    false,
    (spec.flags.includes('#') ? digits : digits.replace(/\.0*$|(\.\d*[1-9])0+$/, '$1')) + suffix,
    spec,
  );
}

/** Returns the last component of a path, for `%f`. As in GNU find, one trailing slash is kept: `a/b//` gives `b/`. */
function findBasename(path: ByteString, platform: Platform): ByteString {
  return withSingleTrailingSeparator(path, platform).slice(startOfName(path, platform)) || path.replace(/^\/+$/, '/');
}

/**
 * Returns the directory part of a path, for `%h`: `a/b` gives `a`, and `b` gives `.`. As in GNU find, `/etc` gives an
 * empty string, so that `%h/%f` reproduces the path.
 */
function findDirname(path: ByteString, platform: Platform): ByteString {
  const start = startOfName(path, platform);
  if (start === path.length) return /^\/+$/.test(path) ? path.slice(1) : '';
  return isSeparator(path[start - 1], platform) ? path.slice(0, start - 1) : path.slice(0, start).concat('.');
}

/** Returns the type letter for `%Y`, following links: `N` for a broken link, `L` for a loop, `?` for other errors. */
function targetLetter({ path, type }: Candidate): ByteString {
  try {
    return typeLetter(type === 'symlink' ? statPath(path, true).type : type);
  } catch (error) {
    rethrowBug(error);
    if (isNotFound(error)) return b`N`;
    return errorCode(error) === 'ELOOP' ? b`L` : '?';
  }
}
