import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { type FileInfo, formatMode, isDevice, splitDevice } from '@tools/core/stat';
import { quote } from '@tools/core/text';
import { localTimeZone, SECONDS_PER_DAY, secondsOf, timeFormat } from '@tools/core/time';
import type { Candidate } from '../gather/candidate.ts';
import type { PrintContext } from './printer.ts';

/** Makes the lines of `-ls`. They are printed as they come, so a column widens at its first long value, and stays so. */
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
    // As in GNU, a number ignores the column's width, and leaves it one wider than itself.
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

/** In every locale, all but printable ASCII. `\a` and `\v` go by their numbers here. */
function escapeName(name: ByteString): ByteString {
  return quote(name, { style: 'escape', utf8: false, special: ' "' }).replace(/\\./g, (sequence) => {
    if (sequence === '\\a') return b`\\007`;
    return sequence === '\\v' ? b`\\013` : sequence;
  });
}
