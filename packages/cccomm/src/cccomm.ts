import { type Context, onePath } from '@tools/core/cli';
import { type ByteString, Failure, isAscii, toBytes, toText } from '@tools/core/io';
import { characters, collator, INVALID } from '@tools/core/text';
import { type Arguments, toSettings } from './flags.ts';
import { SortedFile } from './sorted-file.ts';

const [FIRST, SECOND, BOTH] = [0, 1, 2];

export async function cccomm(args: Arguments, context: Context): Promise<void> {
  const { indents, delimiter, total, order, ignoresCase, lineEnd } = toSettings(args);
  const { stdout, locale } = context;
  const compare = collator(locale);
  const keyOf = (line: ByteString): ByteString => (ignoresCase ? toUpperCase(line, locale.utf8) : line);
  const open = async (operand = '-'): Promise<SortedFile> =>
    new SortedFile(await onePath(operand, context), lineEnd, keyOf, context);
  const first = await open(args.operands[0]);
  const second = await open(args.operands[1]);

  let checksOrder = order === 'strict';
  const advance = (file: SortedFile): void => {
    file.advance();
    if (!checksOrder || file.isKnownUnsorted || !file.isOutOfOrder(compare)) return;
    const message = `${context.quote(file.path)}: line ${file.lineNumber} is not in sorted order`;
    if (order === 'strict') throw new Failure(message);
    context.fail(message);
    file.isKnownUnsorted = true;
  };

  const counts = [0, 0, 0];
  while (first.line !== undefined || second.line !== undefined) {
    const difference = first.line === undefined ? 1 : second.line === undefined ? -1 : compare(first.key, second.key);
    const column = difference < 0 ? FIRST : difference > 0 ? SECOND : BOTH;
    const indent = indents[column];
    if (indent !== undefined) stdout.write(indent + (column === SECOND ? second : first).line + lineEnd);
    counts[column] = (counts[column] ?? 0) + 1;
    checksOrder ||= order === 'lenient' && column !== BOTH;
    if (column !== SECOND) advance(first);
    if (column !== FIRST) advance(second);
  }
  if (total) stdout.write([...counts, 'total'].join(delimiter) + lineEnd);
}

/** Capitals, because that is where `sort -f` puts an underscore: after the letters. */
function toUpperCase(line: ByteString, utf8: boolean): ByteString {
  if (isAscii(line)) return line.toUpperCase();
  return characters(line, utf8)
    .map(({ bytes, codePoint }) => (codePoint === INVALID ? bytes : toBytes(toText(bytes).toUpperCase())))
    .join('');
}
