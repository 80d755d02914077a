/**
 * The colours of what stands beside the names in our own views. They are among the terminal's eight, whose shades its
 * theme has chosen for its background, and leave out yellow and white, which few light themes make legible.
 */
import { type ByteString, b } from '@tools/core/bytes';
import type { ColumnName } from '../settings/columns.ts';

/** Puts text in a colour. */
export type Tint = (text: ByteString, code: ByteString) => ByteString;

export type Paint = (cell: ByteString) => ByteString;

export const [DIM, UNDERLINE] = [b`2`, b`4`];
const [RED, GREEN, BLUE, MAGENTA, CYAN] = [b`31`, b`32`, b`34`, b`35`, b`36`];

/** The letters of a mode that are the same for the user, the group and others. `r` stays plain, since nearly all have it. */
const PERMISSIONS: Readonly<Record<string, ByteString>> = { '-': DIM, w: RED, x: GREEN };

/** Undefined for a column that stays plain. */
export function painterFor(column: ColumnName, tint: Tint): Paint | undefined {
  switch (column) {
    case 'mode':
      return (cell) => paintMode(cell, tint);
    case 'size':
    case 'blocks':
      return (cell) => paintPadded(cell, GREEN, tint);
    case 'created':
    case 'modified':
    case 'accessed':
    case 'changed':
      return (cell) => paintPadded(cell, CYAN, tint);
    case 'git':
      return (cell) => paintStatus(cell, tint);
    default:
      return undefined;
  }
}

/** The padding stays outside, so that it can be trimmed from the end of a line, and is not underlined. */
export function paintPadded(cell: ByteString, code: ByteString, tint: Tint): ByteString {
  return cell.replace(/[^ ](?:.*[^ ])?/s, (text) => tint(text, code));
}

function paintMode(mode: ByteString, tint: Tint): ByteString {
  const type = tint(mode.charAt(0), mode.startsWith('-') ? DIM : BLUE);
  return type.concat(mode.slice(1).replace(/-+|[^r?]/g, (run) => tint(run, PERMISSIONS[run.charAt(0)] ?? MAGENTA)));
}

/** As in `git status --short`: green for what is staged, and red for what is not. */
function paintStatus(cell: ByteString, tint: Tint): ByteString {
  const paint = (letter: ByteString, code: ByteString): ByteString =>
    letter === ' ' ? letter : tint(letter, '-!'.includes(letter) ? DIM : code);
  return paint(cell.charAt(0), /^[?U]/.test(cell) ? RED : GREEN).concat(paint(cell.charAt(1), RED), cell.slice(2));
}
