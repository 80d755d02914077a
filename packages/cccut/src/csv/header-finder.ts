import type { ByteString } from '@tools/core/bytes';
import { catching, ToolError } from '@tools/core/io';
import type { Settings } from '../settings.ts';
import { type Fields, filledPastFirst, looseName, missingFrom } from './column-names.ts';
import { listNames, noHeader } from './header-errors.ts';
import { CsvParser } from './parser.ts';
import type { HeaderTest } from './separator-detector.ts';

/**
 * How many rows and bytes are searched for the header. Without a limit, a mistyped column name could match a data row
 * far down, or make the search read an endless input.
 */
const MAX_ROWS = 1000;
export const MAX_BYTES = 1024 * 1024;
const LIMIT = 'the first 1,000 rows or 1 MiB';

export interface Row {
  readonly fields: Fields;
  readonly ending: ByteString;
}

/** Returns the approximate number of bytes that a row occupied in the input. */
export function sizeOf({ fields }: Row): number {
  return fields.reduce((sum, { length }) => sum + length + 1, 0);
}

/**
 * Finds the header for `--columns`: the first row that contains all the requested names.
 *
 * If one name is requested, a row that contains only that name may be a title instead. For example, with
 * `--columns=sales`, the title `Sales` is skipped if the row `region,sales` follows.
 */
export class HeaderFinder {
  private readonly rows: Row[] = [];
  private size = 0;
  /** The index of the first row that has the requested name and nothing else. It may be a title or the header. */
  private loneNameRow: number | undefined;

  constructor(private readonly names: Fields) {}

  /**
   * Adds the next row. Returns the header and the rows after it once the header is known, and undefined until then.
   * Throws if the search limit is reached without a header.
   */
  add(row: Row): Row[] | undefined {
    const { rows } = this;
    const { fields } = row;
    const isFull = filledPastFirst(fields) > 0;
    if (missingFrom(fields, this.names).length === 0) {
      if (isFull) return [row];
      this.loneNameRow ??= rows.length;
    }
    rows.push(row);
    if (isFull && this.loneNameRow !== undefined) return this.end();
    this.size += sizeOf(row);
    return rows.length < MAX_ROWS && this.size < MAX_BYTES ? undefined : this.end(LIMIT);
  }

  /**
   * Ends the search when no row with several fields has matched. Falls back to a single-column table, whose header is a
   * row with only the requested name. Returns that row and the rows after it, or throws if there is no such row.
   */
  end(limit?: string): Row[] {
    const { names, loneNameRow } = this;
    const table = this.rows.map(({ fields }) => fields);
    if (loneNameRow === undefined) throw noHeader(names, table, limit);
    // A single-column table cannot have a wider row below its header, so refuse the input if it does. Either the
    // supposed header is a title, or a value such as `Lee, Ann` contains the separator and would be truncated.
    const width = table[loneNameRow]?.length ?? 0;
    const wider = table.findIndex(
      (fields, row) => row > loneNameRow && filledPastFirst(fields) > 0 && fields.length > width,
    );
    if (wider < 0) return this.rows.slice(loneNameRow);
    throw new ToolError(
      `the header in row ${loneNameRow + 1} has only the column ${listNames(names)}, but row ${wider + 1} has the fields ${listNames(table[wider] ?? [])}; if the file has only one column, use -d with a separator that is not in the data`,
    );
  }
}

/** Creates the test that lets the names in `--columns` help to detect the separator. Undefined without that flag. */
export function headerTest({ named, lineEnd, utf8 }: Settings): HeaderTest | undefined {
  if (!named) return undefined;
  const { names } = named;
  return {
    isConclusive: new Set(names.map(looseName)).size > 1,
    passes(sample, separator): boolean {
      let [rows, isFound] = [0, false];
      const parser = new CsvParser({ separator, lineEnd, utf8 }, (fields) => {
        isFound ||= rows++ < MAX_ROWS && fields.length > 1 && missingFrom(fields, names).length === 0;
      });
      // With the wrong separator, valid quotes can look malformed, so ignore parse errors.
      catching(ToolError, () => {
        parser.parse(sample);
        parser.end();
      });
      return isFound;
    },
  };
}
