import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { type FileInfo, formatMode, isDevice, splitDevice } from '@tools/core/stat';
import { quote } from '@tools/core/text';
import { localTimeZone, SECONDS_PER_DAY, secondsOf, timeFormat } from '@tools/core/time';
import type { Candidate } from '../gather/candidate.ts';
import type { PrintContext } from './printer.ts';

/**
 * Returns a function that formats one line of `-ls` output. Lines are printed immediately and cannot be aligned in
 * advance, so a column grows when a value does not fit and keeps that width for later lines.
 */
export function listing(
  { context, owners }: Omit<PrintContext, 'output'>,
  start: bigint,
): (file: Candidate) => ByteString {
  const widths = { inode: 9, blocks: 6, links: 3, user: 8, group: 8, major: 3, minor: 3, size: 8 };
  const blocksPerUnit = context.env('POSIXLY_CORRECT') === undefined ? 2 : 1;
  const zone = localTimeZone(context.env);
  const [recent, distant] = [timeFormat(b`%b %e %H:%M`, zone), timeFormat(b`%b %e  %Y`, zone)];

  const cell = (column: keyof typeof widths, value: ByteString | number | bigint): ByteString => {
    const text = typeof value === 'string' ? value : String(value);
    widths[column] = Math.max(widths[column], text.length);
    return typeof value === 'string' ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  };
  const user = (uid: number): ByteString => {
    const name = owners.areKnown ? owners.users.nameOf(uid) : '?';
    if (name !== null) return cell('user', name);
    // This copies a quirk of GNU find. A user id with no name ignores the column's width and is padded to 8 characters.
    // For later lines, the column grows to at least the padded length plus one.
    const digits = String(uid).padEnd(8);
    widths.user = Math.max(widths.user, digits.length + 1);
    return digits;
  };
  const size = (info: FileInfo): ByteString => {
    if (!isDevice(info.type)) return cell('size', info.size);
    const [major, minor] = splitDevice(info.specialDevice, context.platform);
    return b`${cell('major', major)}, ${cell('minor', minor)}`;
  };
  const time = (modified: bigint): ByteString => {
    const age = secondsOf(start) - secondsOf(modified);
    return (age >= -3600 && age <= 180 * SECONDS_PER_DAY ? recent : distant)(modified);
  };

  return ({ path, info, target }) =>
    [
      cell('inode', info.inode),
      cell('blocks', Math.ceil(info.blocks / blocksPerUnit)),
      toBytes(formatMode(info.mode)),
      cell('links', info.links),
      user(info.uid),
      cell('group', owners.areKnown ? (owners.groups.nameOf(info.gid) ?? String(info.gid)) : '?'),
      size(info),
      time(info.modified),
      target === undefined ? escapeName(path) : b`${escapeName(path)} -> ${escapeName(target)}`,
    ]
      .join(' ')
      .concat('\n');
}

/**
 * Escapes a file name for `-ls` as GNU find does. In every locale, spaces, double quotes, backslashes and all bytes
 * outside printable ASCII are escaped. Bell and vertical tab are written in octal instead of as `\a` and `\v`.
 */
function escapeName(name: ByteString): ByteString {
  return quote(name, { style: 'escape', utf8: false, special: ' "' }).replace(/\\./g, (sequence) => {
    if (sequence === '\\a') return b`\\007`;
    return sequence === '\\v' ? b`\\013` : sequence;
  });
}
