/**
 * Colours for modes, sizes, times and git statuses, used with `--columns`, `--header`, `--tree` and `--git`.
 *
 * Only the terminal's eight basic colours are used, because the user's theme adjusts those to suit its background.
 * Yellow and white are avoided, since they are hard to read on most light themes.
 */
import { type ByteString, b } from '@tools/core/bytes';
import type { ColumnName } from '../settings/columns.ts';

/** Wraps `text` in the escape sequences for an ANSI colour code, such as `31` for red. */
export type Tint = (text: ByteString, code: ByteString) => ByteString;

export type Paint = (cell: ByteString) => ByteString;

export const [DIM, UNDERLINE] = [b`2`, b`4`];
const [RED, GREEN, BLUE, MAGENTA, CYAN] = [b`31`, b`32`, b`34`, b`35`, b`36`];

/** The colour of each permission letter in a mode such as `rwxr-xr-x`. `r` has none, since nearly every file has it. */
const PERMISSIONS: Readonly<Record<string, ByteString>> = { '-': DIM, w: RED, x: GREEN };

/** Returns the function that colours a column's cells, or undefined if that column is not coloured. */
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

/** Colours a cell's text but not its padding, so the padding is not underlined and can be trimmed at a line's end. */
export function paintPadded(cell: ByteString, code: ByteString, tint: Tint): ByteString {
  return cell.replace(/[^ ](?:.*[^ ])?/s, (text) => tint(text, code));
}

function paintMode(mode: ByteString, tint: Tint): ByteString {
  const type = tint(mode.charAt(0), mode.startsWith('-') ? DIM : BLUE);
  return type.concat(mode.slice(1).replace(/-+|[^r?]/g, (run) => tint(run, PERMISSIONS[run.charAt(0)] ?? MAGENTA)));
}

/** Colours a git status as `git status --short` does: green for staged changes, and red for unstaged ones. */
function paintStatus(cell: ByteString, tint: Tint): ByteString {
  const paint = (letter: ByteString, code: ByteString): ByteString =>
    letter === ' ' ? letter : tint(letter, '-!'.includes(letter) ? DIM : code);
  return paint(cell.charAt(0), /^[?U]/.test(cell) ? RED : GREEN).concat(paint(cell.charAt(1), RED), cell.slice(2));
}
