import type { ByteString } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import type { NamedColumns } from '../settings.ts';
import { OPEN_END, type Span } from '../spans.ts';
import { listNames } from './header-errors.ts';
import { closestColumns, type Fields, looseName } from './names.ts';

/** Turns names into positions, header after header, so that every input's columns come out under the first one's. */
export class NamedLayout {
  /** With `--complement`, the names that the first header has left. */
  private kept: Fields | undefined;

  constructor(private readonly named: NamedColumns) {}

  spansFor(header: Fields): Span[] {
    const { names, isComplement } = this.named;
    const columns = findColumns(names, header);
    if (!isComplement) return columns.map(spanOf);
    const others = [...header.keys()].filter((column) => !columns.includes(column));
    const ordered = this.order(others.map((column) => header[column] ?? ''));
    // Fields past the header's end were not named either.
    return [...ordered.map((index) => spanOf(others[index] ?? 0)), { start: header.length, end: OPEN_END }];
  }

  private order(others: Fields): number[] {
    this.kept ??= others;
    const { kept } = this;
    if (others.length === kept.length && others.every((name, index) => name === kept[index])) return [...others.keys()];
    const order = closestForEach(kept, others).flatMap((columns) => (columns.length === 1 ? columns : []));
    if (new Set(order).size === kept.length && others.length === kept.length) return order;
    throw new ToolError(`its other columns, ${listNames(others)}, do not match those before it, ${listNames(kept)}`);
  }
}

function findColumns(names: Fields, header: Fields): number[] {
  return closestForEach(names, header).map(([column = 0, rival], index) => {
    if (rival === undefined) return column;
    const name = listNames(names.slice(index, index + 1));
    throw new ToolError(`${name} could be column ${column + 1} or ${rival + 1}; select it by number with -f`);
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
