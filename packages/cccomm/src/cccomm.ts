import { type Context, onePath } from '@tools/core/cli';
import { SliceWriter, ToolError } from '@tools/core/io';
import { type Arguments, toSettings } from './flags.ts';
import { lineOrder } from './line-order.ts';
import { SortedFile } from './sorted-file.ts';

const [FIRST, SECOND, BOTH] = [0, 1, 2];

export function cccomm(args: Arguments, context: Context): void {
  const { indents, delimiter, total, order, ignoresCase, lineEnd } = toSettings(args);
  const compare = lineOrder(context.locale, ignoresCase);
  const writer = new SliceWriter(context.stdout);
  const [firstPath = '-', secondPath = '-'] = args.operands.map((operand) => onePath(operand, context));
  const sharesInput = firstPath === '-' && secondPath === '-';
  const first = new SortedFile(firstPath, lineEnd, writer, context);
  const second = new SortedFile(secondPath, lineEnd, writer, context, sharesInput ? first : undefined);

  let checksOrder = order === 'strict';
  const advance = (file: SortedFile): void => {
    file.advance();
    if (!checksOrder || file.isKnownUnsorted || !file.isOutOfOrder(compare)) return;
    writer.flush();
    const message = `${context.quote(file.path)}: line ${file.lineNumber} is not in sorted order`;
    if (order === 'strict') throw new ToolError(message);
    context.fail(message);
    file.isKnownUnsorted = true;
  };

  const counts = [0, 0, 0];
  while (first.hasLine || second.hasLine) {
    const difference = !first.hasLine ? 1 : !second.hasLine ? -1 : compare(first.line, second.line);
    const column = difference < 0 ? FIRST : difference > 0 ? SECOND : BOTH;
    const indent = indents[column];
    if (indent !== undefined) {
      writer.writeText(indent);
      writer.write((column === SECOND ? second : first).line);
      writer.writeText(lineEnd);
    }
    counts[column] = (counts[column] ?? 0) + 1;
    checksOrder ||= order === 'lenient' && column !== BOTH;
    if (column !== SECOND) advance(first);
    if (column !== FIRST) advance(second);
  }
  // As in GNU, the two have taken turns at its lines, and the run fails only now.
  if (sharesInput) throw new ToolError('-: Bad file descriptor (standard input cannot be both files)');
  if (total) context.stdout.write([...counts, 'total'].join(delimiter) + lineEnd);
}
