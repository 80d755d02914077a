import { isAscii, isValidUtf8 } from '@tools/core/bytes';
import { ToolError } from '@tools/core/io';
import { characterStart, quoteValue } from '@tools/core/text';
import { type Fields, filledPastFirst, missingFrom } from './column-names.ts';

/**
 * The approximate limits, in bytes, on one column name and on a list of names in an error message. They keep the
 * message short even if the input is not a table.
 */
const MAX_NAME = 60;
const MAX_LIST = 600;

/**
 * Creates the error for an input in which no row contains all the column `names`. `limit` describes the limit that
 * stopped the search, and is undefined if the whole input was searched.
 */
export function noHeader(names: Fields, rows: readonly Fields[], limit?: string): ToolError {
  const header = likeliestHeader(names, rows);
  const missing = missingFrom(header, names);
  const problem = `no column ${listNames(missing)}${limit ? ` in ${limit}` : ''}`;
  if (header.length === 0) return new ToolError(`${problem}: the input is blank`);
  return new ToolError(`${problem}; the columns are ${listNames(header)}${adviceOn(missing, header)}`);
}

export function listNames(names: Fields): string {
  const shown: string[] = [];
  let length = 0;
  for (const name of names) {
    if (length > MAX_LIST) return `${shown.join(', ')} and ${names.length - shown.length} more`;
    const isLong = name.length > MAX_NAME;
    const text = isLong ? `${quoteValue(name.slice(0, characterStart(name, MAX_NAME)))}...` : quoteValue(name);
    shown.push(text);
    length += text.length + 2;
  }
  return shown.join(', ');
}

/**
 * Guesses which row was meant to be the header, so that an error can list its columns. It picks the row that contains
 * the most of the requested `names`, or the earliest in a tie. To avoid picking a title, it considers only rows with
 * more than half the median number of non-blank fields.
 */
function likeliestHeader(names: Fields, rows: readonly Fields[]): Fields {
  const fullness = rows.map(filledPastFirst);
  const counts = fullness.filter((count) => count > 0).sort((a, b) => a - b);
  const usual = counts[counts.length >> 1];
  const likely = rows.filter((fields, row) => (usual ? 2 * (fullness[row] ?? 0) > usual : fields.length > 0));
  const missing = likely.map((fields) => missingFrom(fields, names).length);
  return likely[missing.indexOf(Math.min(...missing))] ?? [];
}

function adviceOn(missing: Fields, header: Fields): string {
  if (!missing.every(isAscii) && !header.every(isValidUtf8))
    return "; the header is not valid UTF-8, so specify the file's encoding with --encoding";
  const parts = header.flatMap((field) => field.split(','));
  return missingFrom(parts, missing).length < missing.length
    ? '; if a column name contains a comma, put that name in double quotes'
    : '';
}
