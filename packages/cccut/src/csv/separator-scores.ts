/**
 * Scores the candidate separators (comma, semicolon, tab and bar) against sample rows of a CSV file.
 *
 * Each candidate gets four scores. It beats another candidate only if it is at least as good in all four and better in
 * one. The scores are never combined into a best guess, because a wrong guess would silently move values between
 * columns. For example, the comma wins for the three rows `id,tags`, `1,a;b;c` and `2,d;e`:
 *
 *                longestRun   sameWidthRows   unspacedRows   quotedRows
 *   comma            3              3               3             0
 *   semicolon        2              1               2             0
 *
 * Two rules narrow the candidates first. If the commas are decimal commas, as in `Shop;-12,50`, the separator around
 * the numbers is preferred (`explainsCommas`). Otherwise, candidates that look like punctuation are dropped (`isText`).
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
   * The number of rows in which the separator occurs without a space after it. A separator followed by a space, as in
   * `Lee, Ann`, is probably punctuation. Tabs count with or without a space, and so do bars in most files.
   */
  readonly unspacedRows: number;
  /** The number of rows that have a quoted field directly next to the separator, as in `"tea";1`. */
  readonly quotedRows: number;
  /** Whether the first row of the sample contains the separator. */
  readonly isInFirstRow: boolean;
  /** Whether the first row with the separator has no digits and the second has some, like a header above data. */
  readonly startsWithNames: boolean;
  /** Whether the separator is rare: from its first occurrence onwards, at most half of the rows contain it. */
  readonly isSparse: boolean;
  /**
   * Whether the number of fields varies a lot: from the separator's first occurrence onwards, at most half of the rows
   * have the most common number (`width`).
   */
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
 * Finds the best separators for the sample `rows`. `choices` has the plausible candidates that no other candidate
 * beats. `isClear` is true if there is just one, and the input does not look like a single column of values such as
 * `Smith, Jo`.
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
 * Returns whether a candidate separator is probably just punctuation. A comma is never dismissed this way. Any other
 * candidate is dismissed if the first row lacks it and one of these holds:
 *
 *   - It is always followed by a space, as in `stop; look`.
 *   - It is rare, and occurs only in rows that also have commas, as in `ann,a;b`.
 */
function isText(stats: SeparatorStats, hasOtherCandidates: boolean): boolean {
  const { separator, unspacedRows, isInFirstRow, isSparse, isAmongCommas } = stats;
  if (separator === '|' && isTextBar(stats, hasOtherCandidates)) return true;
  return separator !== ',' && !isInFirstRow && (unspacedRows === 0 || (isSparse && isAmongCommas));
}

/**
 * Returns whether the bars (`|`) in the sample are probably text rather than separators. The typical cases are bars
 * inside tab-separated rows, a single column of lists such as `Action|Comedy`, and a sample whose only bar is in its
 * first row.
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
 * Returns whether a row is just as plausible when split at commas as when split at `separator`. For example, `1,4;5;6`
 * could be the numbers `1,4`, `5` and `6`, or the ID `1` and the list `4;5;6`. `tea;1,50` and `1,5|a|b` are ambiguous
 * too.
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
 * Returns whether the input may be a single column whose values happen to contain the separator. For example, `name`
 * above `Smith, Jo` could be the header of one column, or a title above a table of two.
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
  // A separator followed by a space is usually punctuation, but tables often pad their bars: `a | b`. So treat a spaced
  // bar as punctuation only if the file looks comma-separated: the first row has no bar, and every row with a bar has a
  // comma.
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
