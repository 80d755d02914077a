import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import type { NamedColumns } from '../settings.ts';
import { OPEN_END, type Span } from '../spans.ts';
import { closestColumns, type Fields, looseName } from './column-names.ts';
import { listNames } from './header-errors.ts';

/**
 * Converts the names in `--columns` to column positions, using each input's own header. The output columns therefore
 * line up even if the inputs have their columns in different orders.
 */
export class ColumnResolver {
  /**
   * With `--complement`, the names of the columns selected from the first input. Later inputs must have the same ones.
   */
  private firstComplement: Fields | undefined;

  constructor(private readonly named: NamedColumns) {}

  spansFor(header: Fields): Span[] {
    const { names, isComplement } = this.named;
    const columns = findColumns(names, header);
    if (!isComplement) return columns.map(spanOf);
    const others = [...header.keys()].filter((column) => !columns.includes(column));
    const ordered = this.order(others.map((column) => header[column] ?? ''));
    // The complement also includes any extra fields in rows that are longer than the header.
    return [...ordered.map((index) => spanOf(others[index] ?? 0)), { start: header.length, end: OPEN_END }];
  }

  /** Returns the indexes of `others` in the first input's column order. Throws if the two sets of names differ. */
  private order(others: Fields): number[] {
    this.firstComplement ??= others;
    const { firstComplement } = this;
    if (others.length === firstComplement.length && others.every((name, index) => name === firstComplement[index]))
      return [...others.keys()];
    const order = closestForEach(firstComplement, others).flatMap((columns) => (columns.length === 1 ? columns : []));
    if (new Set(order).size === firstComplement.length && others.length === firstComplement.length) return order;
    throw new ToolError(
      `with --complement, every file must have the same remaining columns; this file has ${listNames(others)}, but earlier files have ${listNames(firstComplement)}`,
    );
  }
}

function findColumns(names: Fields, header: Fields): number[] {
  return closestForEach(names, header).map(([column = 0, otherColumn], index) => {
    if (otherColumn === undefined) return column;
    const name = listNames(names.slice(index, index + 1));
    throw new ToolError(
      `the name ${name} matches both column ${column + 1} and column ${otherColumn + 1}; select the column by number with -f`,
    );
  });
}

function closestForEach(names: Fields, header: Fields): number[][] {
  const byName = new Map<ByteString, number[]>(names.map((name) => [looseName(name), []]));
  for (const [column, field] of header.entries()) byName.get(looseName(field))?.push(column);
  return names.map((name) => closestColumns(name, header, byName.get(looseName(name)) ?? []));
}

function spanOf(column: number): Span {
  return { start: column, end: column + 1 };
}
