import type { ByteString } from '@tools/core/bytes';
import { errorCode, UsageError } from '@tools/core/io';
import { isSeparator, type Platform, pathBelow, startOfName, withSingleTrailingSeparator } from '@tools/core/path';
import { formatMode, PERMISSION_BITS, statPath } from '@tools/core/stat';
import {
  byteFromDigits,
  C_ESCAPES,
  type FormatSpec,
  formatNumber,
  formatSigned,
  formatText,
  maskUnprintable,
  parseFormatSpec,
  quoteValue,
} from '@tools/core/text';
import { localTimeZone, timeFormat } from '@tools/core/time';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan } from '../plan.ts';
import { typeLetter } from '../primaries/name-tests.ts';

type Piece = (file: Candidate) => ByteString;

const TOKEN = /%([-+ #0]*)(\d*)(?:\.(\d*))?([ABCT].|.?)|\\([0-7]{1,3}|.?)|[^%\\]+/gs;
const TIME_FIELDS = { A: 'accessed', B: 'created', C: 'changed', T: 'modified' } as const;
/** Wherever find shows seconds, it adds ten decimals. */
const TIME_FORMATS: Readonly<Record<string, string>> = {
  '': '%a %b %e %H:%M:%S.%N0 %Y',
  '@': '%s.%N0',
  '+': '%Y-%m-%d+%H:%M:%S.%N0',
  S: '%S.%N0',
  T: '%T.%N0',
  X: '%X.%N0',
};

/** Compiles the format of `-printf`. */
export function compileFormat(format: ByteString, plan: Plan): Piece {
  const { context } = plan;
  const pieces: Piece[] = [];
  for (const [token, flags, width = '', precision, letters = '', escaped] of format.matchAll(TOKEN)) {
    if (escaped === 'c') break;
    if (flags !== undefined && letters === '') throw new UsageError('-printf: the format ends inside a directive');
    const text =
      escaped === undefined ? token : /^[0-7]/.test(escaped) ? byteFromDigits(escaped, 8) : C_ESCAPES[escaped];
    const piece =
      flags === undefined
        ? text !== undefined && (() => text)
        : directive(letters, parseFormatSpec(flags, width, precision), plan);
    if (!piece) context.warn(`-printf: ${quoteValue(token)} means nothing, and is printed as it is`);
    pieces.push(piece || (() => token));
  }
  return (file) => pieces.reduce((text, piece) => text + piece(file), '');
}

function directive(letters: string, layout: FormatSpec, plan: Plan): Piece | undefined {
  if (letters === '%') return () => '%';
  if (letters === 'm') return ({ info }) => formatNumber(info.mode & PERMISSION_BITS, layout, 8);
  if (letters === 'd')
    return ({ depth }) => formatSigned(false, String(depth).padStart(layout.precision ?? 0, '0'), layout);
  const read = timeDirective(letters, plan) ?? textDirectives(plan)[letters];
  return read && ((file) => formatText(String(read(file)), layout));
}

function timeDirective(letters: string, { context }: Plan): Piece | undefined {
  const [which = '', part = ''] = /^[act]$/.test(letters) ? letters.toUpperCase() : letters.length === 2 ? letters : '';
  if (!(which in TIME_FIELDS)) return undefined;
  const field = TIME_FIELDS[which as keyof typeof TIME_FIELDS];
  const format = timeFormat(TIME_FORMATS[part] ?? `%${part}`, localTimeZone(context.env));
  return ({ info }) => (info[field] === null ? '' : format(info[field]));
}

function textDirectives({ context, owners }: Plan): Record<string, (file: Candidate) => string | number | bigint> {
  const shown = (name: ByteString): ByteString =>
    context.stdout.isTerminal ? maskUnprintable(name, context.locale.utf8) : name;
  const { platform } = context;
  const owner = (value: string | number): string | number => (owners.areKnown ? value : '?');
  return {
    p: ({ path }) => shown(path),
    P: ({ path, root }) => shown(pathBelow(root, path, platform)),
    f: ({ path }) => shown(lastPart(path, platform)),
    h: ({ path }) => shown(leadingPart(path, platform)),
    H: ({ root }) => shown(root),
    l: ({ target }) => shown(target ?? ''),
    y: ({ type }) => typeLetter(type),
    Y: targetLetter,
    M: ({ info }) => formatMode(info.mode),
    s: ({ info }) => info.size,
    b: ({ info }) => info.blocks,
    k: ({ info }) => Math.ceil(info.blocks / 2),
    S: ({ info }) => (info.size === 0 ? 1 : Number(((info.blocks * 512) / info.size).toPrecision(6))),
    n: ({ info }) => info.links,
    i: ({ info }) => info.inode,
    D: ({ info }) => info.device,
    u: ({ info }) => owner(owners.users.nameOf(info.uid) ?? info.uid),
    g: ({ info }) => owner(owners.groups.nameOf(info.gid) ?? info.gid),
    U: ({ info }) => owner(info.uid),
    G: ({ info }) => owner(info.gid),
  };
}

/** As in GNU, a name keeps one of the separators that follow it. */
function lastPart(path: ByteString, platform: Platform): ByteString {
  return withSingleTrailingSeparator(path, platform).slice(startOfName(path, platform)) || path.replace(/^\/+$/, '/');
}

/** As in GNU, what is in the root has an empty one, so that `%h/%f` is the path again. */
function leadingPart(path: ByteString, platform: Platform): ByteString {
  const start = startOfName(path, platform);
  if (start === path.length) return '';
  return isSeparator(path[start - 1], platform) ? path.slice(0, start - 1) : `${path.slice(0, start)}.`;
}

/** The type of what a link points to: N for nothing, L for a loop. */
function targetLetter({ path, type }: Candidate): string {
  try {
    return typeLetter(type === 'symlink' ? statPath(path, true).type : type);
  } catch (error) {
    return errorCode(error) === 'ELOOP' ? 'L' : errorCode(error) === 'EACCES' ? '?' : 'N';
  }
}
