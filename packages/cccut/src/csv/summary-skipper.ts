/**
 * Distinguishes a table's header from a summary above the table that uses the same name, as in many bank exports. With
 * `--columns=Balance`, the header of this input is the third line and not the first:
 *
 *     Balance;50,00
 *
 *     Date;Payee;Balance
 *     08.05.2024;Shop;12,00
 *
 * The first row that contains the requested names is the header, unless a later row also contains them, consists of
 * words rather than numbers, and starts a new table. The later row is then the header if the rows above it look like a
 * summary. If they look like a table of their own, the input is refused as ambiguous.
 */
import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import { type Fields, looseName, missingFrom } from './column-names.ts';
import { listNames, noHeader } from './header-errors.ts';
import { MAX_BYTES, type Row, sizeOf } from './header-finder.ts';
import { COMMENT } from './separator-sample.ts';

/** Once this many rows have followed the presumed header, it is final and no later row can replace it. */
const MAX_SUMMARY_ROWS = 100;

/**
 * Matches a field that looks like data rather than a column name: a number, date or time, with an optional sign or
 * currency. A bare year such as `2024` does not match, because years are often column names.
 */
const VALUE =
  /^(?!\s*(?:19|20)\d\d\s*$)\W{0,5}(?:[A-Z]{3} ?|[A-Z]{1,2}\$ ?)?[-+]?\d[\d .,:/'T+-]*(?:[A-Z]{1,3}|(?<= )[a-zA-Z]{1,3}\.?|\W{1,5})?$/;

/**
 * Buffers rows, starting at the first one that contains the `--columns` names, for as long as that row could still turn
 * out to be a summary. If a later row is the real header, the rows above it are discarded.
 */
export class SummarySkipper {
  private rows: Row[] = [];
  private size = 0;
  /** The number of buffered rows that `take` has already returned. */
  private taken = 0;
  /** Whether the newest row also contains the column names, and so could replace the first row as the header. */
  private endsInCandidate = false;

  constructor(private readonly names: Fields) {}

  get isHeaderFinal(): boolean {
    return this.rows.length > MAX_SUMMARY_ROWS || this.size >= MAX_BYTES;
  }

  /**
   * Whether to wait for more rows before trusting the first row as the header. That is so if the first row contains a
   * number, as a summary would, or if the newest row also contains the column names.
   */
  get needsMoreRows(): boolean {
    return this.taken === 0 && (this.endsInCandidate || (this.rows[0]?.fields.some(isValue) ?? false));
  }

  add(row: Row): void {
    this.checkCandidate(row.fields);
    this.endsInCandidate = this.rows.length > 0 && missingFrom(row.fields, this.names).length === 0;
    this.rows.push(row);
    this.size += sizeOf(row);
  }

  /**
   * Returns the rows not returned before, starting with the header on the first call. Throws if two rows could be the
   * header, or if the requested names occur only in a summary and not in the table below it.
   */
  take(): Row[] {
    if (this.taken === 0) this.checkCandidate([]);
    const { rows, names, taken } = this;
    const other = taken === 0 ? headerWithoutNames(this.table, names) : undefined;
    this.taken = rows.length;
    if (other) throw noHeader(names, [other]);
    return rows.slice(taken);
  }

  /**
   * If the newest row also contains the column names, decides whether it is the real header, using the row after it
   * (`next`). If it is, drops the rows above it. Throws if both it and the first row could be the header.
   */
  private checkCandidate(next: Fields): void {
    if (!this.endsInCandidate) return;
    this.endsInCandidate = false;
    const above = this.table;
    const later = above.pop() ?? [];
    if (!startsTable(above, later, next, this.names)) return;
    const isHeader = this.taken === 0 && isSummary(above, later, this.names);
    this.rows = isHeader ? this.rows.slice(-1) : [];
    if (!isHeader) throw twoHeaders(above[0] ?? [], later);
  }

  private get table(): Fields[] {
    return this.rows.map(({ fields }) => fields);
  }
}

/**
 * Returns whether the row `later`, which repeats the requested column names, is the header of a new table. It could
 * instead be data, a footer, or a copy of the first header. `above` holds the rows before it, and `next` is the row
 * after it.
 */
function startsTable(above: readonly Fields[], later: Fields, next: Fields, names: Fields): boolean {
  const [first = []] = above;
  // A first row with a formatted amount, such as `Balance;50,00`, cannot be a header. One with a plain integer, such as
  // `word;1`, could be.
  const isAmountPair = isPair(first, names) && first.some((field) => isValue(field) && /\D/.test(field.trim()));
  const maxValues = isAmountPair ? (countFilled(later) - 1) / 2 : 0;
  if (countFilled(later) < 2 || later.filter(isValue).length > maxValues || later.join() === first.join()) return false;
  return isAmountPair || COMMENT.test(first[0] ?? '') || breaksLayout(above, later, next, names);
}

/**
 * Returns whether the row `later` stands out from the rows above it as a new header would. The signs are a blank row
 * before it, a different number of fields, or the requested names in different columns. The row after it (`next`) helps
 * to rule out a footer or a single odd row.
 */
function breaksLayout(above: readonly Fields[], later: Fields, next: Fields, names: Fields): boolean {
  const [first = [], previous = []] = [above[0], above.at(-1)];
  const isFuller = countFilled(later) > countFilled(first);
  if (countFilled(previous) === 0) {
    const isFooter = countFilled(next) === 0 || (isPair(later, names) && !isListOfPairs(above, names));
    return isFuller || above.every(isFirstOrEmpty) || !isFooter;
  }
  if (isFuller && countFilled(next) > countFilled(first)) return true;
  if (above.length === 1 && first.some(isValue) && countFilled(later) !== countFilled(first)) return true;
  const hasMoved = names.some((name) => columnOf(name, later) !== columnOf(name, first));
  return next.some(isValue) && (hasMoved || (countFilled(later) > countFilled(previous) && above.length > 1));
}

/**
 * Returns whether the `rows` above `header` look like a summary rather than a table. A summary is a single row, a list
 * of `label;value` rows, or a header that is narrower than `header` and has one row of data.
 */
function isSummary(rows: readonly Fields[], header: Fields, names: Fields): boolean {
  const [first = []] = rows;
  const count = rows.filter((fields) => countFilled(fields) > 0).length;
  if (count === 1 || (count === 2 && countFilled(header) > countFilled(first))) return true;
  // A first row such as `Date;Sum` is not a `label;value` pair if both its fields appear in `header` too. It is the
  // header of a two-column table.
  return isListOfPairs(rows, names) && missingFrom(header, first.filter(Boolean)).length > 0;
}

function isFirstOrEmpty(fields: Fields, row: number): boolean {
  return row === 0 || countFilled(fields) === 0;
}

function columnOf(name: ByteString, fields: Fields): number {
  return fields.map(looseName).indexOf(looseName(name));
}

/**
 * Detects the mistake of asking for a summary's label as if it were a column: `--columns=Balance` when `Balance;50,00`
 * stands above the table `Date;Payee;Sum`. Returns the table's header, for the error message, or undefined if there is
 * no such mistake.
 */
function headerWithoutNames(rows: readonly Fields[], names: Fields): Fields | undefined {
  const start = rows.findIndex((fields) => countFilled(fields) > 2);
  const [above, header, next] = [rows.slice(0, start), rows[start], rows[start + 1]];
  if (!header || !isListOfPairs(above, names) || header.some(isValue) || !next?.some(isValue)) return undefined;
  const isSetApart = above[0]?.some(isValue) || countFilled(above.at(-1) ?? []) === 0;
  return isSetApart && missingFrom(header, names).length > 0 ? header : undefined;
}

/** Returns whether every row is a label with at most one value, and the first label is the requested column name. */
function isListOfPairs(rows: readonly Fields[], names: Fields): boolean {
  return isPair(rows[0] ?? [], names) && rows.every((fields) => countFilled(fields) <= 2 && !isValue(fields[0] ?? ''));
}

/** Returns whether a row is the requested column name and at most one value, such as `Currency;EUR` for `Currency`. */
function isPair(fields: Fields, names: Fields): boolean {
  return countFilled(fields) <= 2 && missingFrom(fields.slice(0, 1), names).length === 0;
}

function isValue(field: ByteString): boolean {
  return VALUE.test(field);
}

/** Counts the fields that contain anything other than spaces and tabs. */
function countFilled(fields: Fields): number {
  return fields.filter((field) => /[^ \t]/.test(field)).length;
}

function twoHeaders(first: Fields, later: Fields): ToolError {
  return new ToolError(
    `the header could be either of two rows, (${listNames(first)}) or (${listNames(later)}); to choose, add a column name to --columns that appears only in the real header`,
  );
}
