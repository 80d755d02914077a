/**
 * Scores the candidate separators (comma, semicolon, tab and bar) against sample rows of a CSV file.
 *
 * Each candidate gets four scores. It beats another candidate only if it is at least as good in all four and better in
 * one. The scores are never combined into a best guess, because a wrong guess would silently move values between
 * columns. For these rows the comma wins:
 *
 *   id,tags                   longestRun   sameWidthRows   unspacedRows   quotedRows
 *   1,a;b;c      comma            3              3               3             0
 *   2,d;e        semicolon        2              1               2             0
 *
 * Two rules narrow the candidates first. If a candidate leaves the commas inside numbers such as `-12,50`, it is
 * preferred (`explainsCommas`). Otherwise, candidates that look like punctuation are dropped (`isText`).
 */
import { type ByteString, b } from '@tools/core/bytes';
import { CANDIDATES } from './separator-sample.ts';

/** Loosely matches a number with a decimal comma and an optional sign or unit, such as `-12,50` or `1,5 kg`. */
const AMOUNT = /^[^\d,]{0,5}\d[^,a-z]*,\d+[^\d,]{0,6}$/i;
/**
 * Matches a field that is only a number with a decimal comma or thousands commas, and an optional sign and currency:
 * `-12,50`, `1.234,50 EUR` or `$1,099.14`.
 */
const STRICT_AMOUNT =
  /^[^\w,]{0,5}(?:[A-Z]{3} ?|[A-Z]{1,2}\$ ?)?[-+]?\d+(?:(?:[^\w,/-]{1,3}\d{3})*,\d+|(?:,\d{3})+\.\d+)(?:[^\w,]{0,5}| [A-Za-z]{1,3}\.? ?)$/;
const NON_DECIMAL_COMMA = /(?<!\d),|,(?!\d)/;
const UNSPACED_COMMA = /,(?! )/;

/** Statistics about how one candidate separator occurs in the sample rows of a CSV file. */
interface SeparatorStats {
  readonly separator: ByteString;
  /** The largest number of consecutive rows that contain the separator. */
  readonly longestRun: number;
  /** The number of rows that the separator splits into `width` fields. */
  readonly sameWidthRows: number;
  /** The most common number of fields among the rows that contain the separator. */
  readonly width: number;
  /**
   * The number of rows in which the separator occurs without a space after it. With a space, as in `Lee, Ann`, it is
   * probably punctuation. The space is ignored after a tab, and usually after a bar.
   */
  readonly unspacedRows: number;
  /** The number of rows that have a quoted field directly next to the separator, as in `"tea";1`. */
  readonly quotedRows: number;
  /** Whether the first row of the sample contains the separator. */
  readonly isInFirstRow: boolean;
  /** Whether the first row with the separator has no digits and the second has some, like a header above data. */
  readonly startsWithNames: boolean;
  /** Whether at most half of the rows contain the separator, counting from the first row that does. */
  readonly isSparse: boolean;
  /** Whether at most half of the rows have `width` fields, counting from the first row that contains the separator. */
  readonly isUneven: boolean;
  /** Whether every row that contains the separator also contains a comma. */
  readonly isAmongCommas: boolean;
  /** Whether every row that contains the separator also contains a tab. */
  readonly isAmongTabs: boolean;
  /** Whether the separator is a comma that in most rows occurs only between digits, as a decimal comma would. */
  readonly mayBeDecimal: boolean;
  /** Whether every row that contains the separator is a single number with a decimal comma, such as `1,50`. */
  readonly splitsOnlyAmounts: boolean;
}

/** The statistics by which candidate separators are compared. For each, a higher value is better. */
const SCORES = ['longestRun', 'sameWidthRows', 'unspacedRows', 'quotedRows'] as const;

/**
 * Returns as `choices` the plausible separators that no other separator beats. `isClear` is true if there is exactly
 * one, and the rows do not look like a single column whose values contain that character.
 */
export function findBestSeparators(rows: readonly ByteString[]): { choices: SeparatorStats[]; isClear: boolean } {
  const present = CANDIDATES.filter((separator) => rows.some((row) => row.includes(separator))).map((separator) =>
    scoreSeparator(rows, separator),
  );
  const withDecimalCommas = present.filter((stats) => explainsCommas(stats, rows));
  const plausible =
    withDecimalCommas.length > 0 ? withDecimalCommas : present.filter((stats) => !isText(stats, present.length > 1));
  const choices = plausible.filter((stats) => !plausible.some((other) => dominates(other, stats)));
  return { choices, isClear: choices.length === 1 && !choices.some(mayBeOneColumn) };
}

/**
 * Returns whether a candidate separator is probably part of the text. A candidate other than the comma is text if the
 * first row lacks it, and it is either always followed by a space or occurs only occasionally in rows that have commas.
 */
function isText(stats: SeparatorStats, hasOtherCandidates: boolean): boolean {
  const { separator, unspacedRows, isInFirstRow, isSparse, isAmongCommas } = stats;
  if (separator === '|' && isTextBar(stats, hasOtherCandidates)) return true;
  return separator !== ',' && !isInFirstRow && (unspacedRows === 0 || (isSparse && isAmongCommas));
}

/**
 * Returns whether the bars (`|`) in the sample are probably text. They are text in tab-separated rows, in a single
 * column of lists such as `Action|Comedy`, and when the whole sample has only one bar.
 */
function isTextBar(stats: SeparatorStats, hasOtherCandidates: boolean): boolean {
  const { unspacedRows, quotedRows, width, isInFirstRow, isUneven, isAmongTabs, startsWithNames } = stats;
  if (isAmongTabs && (unspacedRows > 1 || !isInFirstRow)) return true;
  if (hasOtherCandidates) return false;
  return isInFirstRow ? unspacedRows === 1 && width === 2 && quotedRows === 0 : isUneven && !startsWithNames;
}

/**
 * Returns whether splitting at the separator gives a table in which every comma is inside a number or followed by a
 * space, as the semicolon does in `01.02.2024;Shop;-12,50`. The comma is then ruled out as the separator.
 */
function explainsCommas({ separator, sameWidthRows }: SeparatorStats, rows: readonly ByteString[]): boolean {
  const split = rows.filter((row) => row.includes(separator));
  if (separator === ',' || split.length * 2 < rows.length) return false;
  const withCommas = rows.flatMap((row) => row.split(separator)).filter((field) => UNSPACED_COMMA.test(field));
  return (
    withCommas.length > 0 &&
    withCommas.every((field) => STRICT_AMOUNT.test(field)) &&
    sameWidthRows >= scoreSeparator(split, b`,`).sameWidthRows &&
    !split.every((row) => fitsCommasToo(row, separator))
  );
}

/**
 * Returns whether a row could just as well be comma-separated, with `separator` inside a field that holds a list.
 * Examples are `tea;1,50`, `1,4;5;6` and `1,5|a|b`.
 */
function fitsCommasToo(row: ByteString, separator: ByteString): boolean {
  const fields = row.split(separator);
  const pieces = fields.flatMap((field) => field.split(','));
  if (separator === '|' && /^\d+,[^,]*$/.test(row)) return true;
  if (fields.length === 2) return pieces.every((piece) => /^[\w \x80-\xff]*$/.test(piece));
  return pieces.length <= fields.length + 1 && pieces.every((piece) => /^\d+$/.test(piece));
}

/** Returns whether separator `a` beats `b`: it is at least as good in every score, and better in at least one. */
function dominates(a: SeparatorStats, b: SeparatorStats): boolean {
  // Decimal commas give rows of equal width even when the comma is not the separator. So a comma that may be decimal
  // wins only if it occurs in more rows than the other separator, or next to more quoted fields.
  const hasMoreRows = a.longestRun > b.longestRun && a.unspacedRows > b.unspacedRows;
  if (a.mayBeDecimal && !hasMoreRows && a.quotedRows <= b.quotedRows) return false;
  return SCORES.every((score) => a[score] >= b[score]) && SCORES.some((score) => a[score] > b[score]);
}

/**
 * Returns whether the input may be a single column whose values contain the separator, such as the rows `name` and
 * `Smith, Jo`. If the first row lacks the separator, it could be either that column's header or a title above a table.
 */
function mayBeOneColumn(stats: SeparatorStats): boolean {
  const { separator, isInFirstRow, isSparse, unspacedRows, splitsOnlyAmounts, startsWithNames } = stats;
  if (isInFirstRow) return false;
  return separator === ','
    ? unspacedRows === 0 || splitsOnlyAmounts
    : isSparse || (separator === '|' && !startsWithNames);
}

function scoreSeparator(rows: readonly ByteString[], separator: ByteString): SeparatorStats {
  const besideQuote = new RegExp(`(?:^|[${separator}])"(?:[${separator}]|$)`);
  const rowsByWidth = new Map<number, number>();
  let [run, longestRun] = [0, 0];
  for (const row of rows) {
    const width = row.split(separator).length;
    run = width > 1 ? run + 1 : 0;
    longestRun = Math.max(longestRun, run);
    if (width > 1) rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
  }
  const split = rows.filter((row) => row.includes(separator));
  const count = (pattern: RegExp): number => split.filter((row) => pattern.test(row)).length;
  const first = rows.findIndex((row) => row.includes(separator));
  const isAmongCommas = count(/,/) === split.length;
  // Tables often pad their bars with spaces. So a bar followed by a space counts as punctuation only if it could be
  // inside a comma-separated field: the first row has no bar, and every row with a bar has a comma.
  const mayBePunctuation = separator === '|' ? first > 0 && isAmongCommas : separator !== '\t';
  const unspaced = new RegExp(`[${separator}]${mayBePunctuation ? '(?! )' : ''}`);
  const [width = 0, sameWidthRows = 0] = [...rowsByWidth].sort(([, a], [, b]) => b - a)[0] ?? [];
  return {
    separator,
    longestRun,
    sameWidthRows,
    width,
    unspacedRows: count(unspaced),
    quotedRows: count(besideQuote),
    isInFirstRow: first === 0,
    startsWithNames: !/\d/.test(split[0] ?? '') && /\d/.test(split[1] ?? ''),
    isSparse: split.length * 2 <= rows.length - first,
    isUneven: sameWidthRows * 2 <= rows.length - first,
    isAmongCommas,
    isAmongTabs: count(/\t/) === split.length,
    mayBeDecimal: separator === ',' && count(NON_DECIMAL_COMMA) * 2 < split.length,
    splitsOnlyAmounts: count(AMOUNT) === split.length,
  };
}
