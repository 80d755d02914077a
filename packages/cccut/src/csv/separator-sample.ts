/**
 * Prepares the start of a CSV input for separator detection. It removes comments, blank lines and the content of quoted
 * fields, because the commas and semicolons in those say nothing about the separator.
 */
import { type ByteString, b } from '@tools/core/bytes';
import type { LineEnd } from '@tools/core/io';
import { QUOTE } from './quotes.ts';

/** The separators that cccut can detect automatically. Any other separator needs -d or a `sep=` line. */
export const CANDIDATES = [b`,`, b`;`, b`\t`, b`|`];

/**
 * Matches the start of a comment line: `# `, `##` or `// `. A bare `#` is not enough, because the line could be a
 * header (`#id,name`) or data (`#ff0000`).
 */
const COMMENT_START = /(?:#[ #]|\/\/ )/.source;
export const COMMENT = new RegExp(`^${COMMENT_START}`);

/** Matches a whole comment line, so that a quote inside a comment is not mistaken for the start of a quoted field. */
const COMMENT_LINE = String.raw`(?<![^\r\n\0])${COMMENT_START}[^\r\n\0]*`;
/** Matches a quoted field without its closing quote. The field may follow any of the candidate separators. */
const OPEN_FIELD = /"(?<=(?:^|[,;\t|\r\n\0]) *")[^"]*(?:""[^"]*)*/.source;
const CLOSING_QUOTE = /"(?= *(?![^,;\t|\r\n\0]))/.source;
/**
 * Matches a quoted field with blanks around it, next to a comma, semicolon or bar. In `"1,099.14"<tab>,CNY`, for
 * example, the tab is padding and not a separator. The pattern runs after each quoted field has been replaced with a
 * single `"`.
 */
const PADDED_FIELD = /(?<=[,;|])[ \t]*"[ \t]*(?![^,;|])|^[ \t]*"[ \t]*(?=[,;|])/g;

/**
 * Splits `sample` into rows, drops blank lines and comments, and replaces each quoted field with a single `"`, so
 * `1;"a, b"` gives `1;"`. `isWhole` is false if more input follows, in which case the sample may end inside a quoted
 * field.
 */
export function sampleRows(sample: ByteString, lineEnd: LineEnd, isWhole: boolean): ByteString[] {
  const pattern = new RegExp(`${COMMENT_LINE}|${OPEN_FIELD}(?:${CLOSING_QUOTE}${isWhole ? '' : '|$'})`, 'g');
  const lines = sample
    .replace(pattern, (match) => (match.startsWith(QUOTE) ? QUOTE : match))
    .split(lineEnd === '\n' ? /[\r\n]/ : '\0')
    .filter((row) => row !== '');
  // Strip the blanks around quoted fields, unless the first row is tab-separated. In a tab-separated file, a tab next
  // to a quote is a separator and not padding.
  const rows = withoutPadding(lines[0] ?? '').includes('\t') ? lines : lines.map(withoutPadding);
  const start = rows.findIndex((row) => !COMMENT.test(row));
  if (start < 0) return isWhole ? rows : [];
  const isHeader = start > 0 && isCommentAHeader(rows[start - 1] ?? '', rows[start] ?? '');
  return withoutLeadingHashes(rows.filter((row, index) => !COMMENT.test(row) || (isHeader && index === start - 1)));
}

/**
 * Returns whether a line that looks like a comment is really a header, such as `# of items;price` above `1;2,50`. Both
 * lines must split into the same number of fields at a semicolon, tab or bar. The row `next` must contain no other
 * candidate separator, except for decimal commas.
 */
function isCommentAHeader(comment: ByteString, next: ByteString): boolean {
  const separators = new Set(next.replace(/(?<=\d),(?=\d)/g, '').match(/[,;\t|]/g));
  return (
    separators.size === 1 &&
    !separators.has(b`,`) &&
    !/[,;] /.test(comment) &&
    isTable([comment, next], [...separators])
  );
}

/**
 * Removes the blanks around the quoted fields of a row. A row such as `1;He said, "yes"` is left unchanged, because its
 * comma and space are part of a sentence.
 */
function withoutPadding(row: ByteString): ByteString {
  const stripped = row.replace(PADDED_FIELD, QUOTE);
  return /[^",;\t|], "/.test(row) && /[;\t|]/.test(stripped) ? row : stripped;
}

/**
 * Drops the rows at the top of the sample that start with `#`, such as `#units=mm`, because they are usually comments.
 * There are two exceptions:
 *
 *   - The last `#` row is kept if it has as many fields as the next row. It is a header, such as `#id,name`.
 *   - All the `#` rows are kept if they form a table and the rows below do not. They are data, such as `#1;a`.
 */
function withoutLeadingHashes(rows: ByteString[]): ByteString[] {
  const start = rows.findIndex((row) => !row.startsWith('#'));
  if (start <= 0 || (isTable(rows.slice(0, start)) && !isTable(rows.slice(start, start + 2)))) return rows;
  return rows.slice(isTable(rows.slice(start - 1, start + 1)) ? start - 1 : start);
}

/**
 * Returns whether `rows` form a table: two or more rows that one of `separators` splits into the same number of fields.
 */
function isTable(rows: readonly ByteString[], separators = CANDIDATES): boolean {
  return separators.some((separator) => {
    const widths = new Set(rows.map((row) => row.split(separator).length));
    return rows.length > 1 && widths.size === 1 && !widths.has(1);
  });
}
