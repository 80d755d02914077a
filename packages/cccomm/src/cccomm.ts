import { b } from '@tools/core/bytes';
import { type Context, onePath } from '@tools/core/cli';
import { type Slice, SliceWriter, ToolError } from '@tools/core/io';
import type { Comparator } from '@tools/core/text';
import { lineOrder } from './line-order.ts';
import type { Settings } from './settings.ts';
import { SortedFile } from './sorted-file.ts';

const [FIRST, SECOND, BOTH] = [0, 1, 2];

export function cccomm(settings: Settings, context: Context): void {
  const { operands, delimiter, lineEnd } = settings;
  const writer = new SliceWriter(context.stdout);
  const [firstPath = '-', secondPath = '-'] = operands.map((operand) => onePath(operand, context));
  const sharesInput = firstPath === '-' && secondPath === '-';
  const first = new SortedFile(firstPath, lineEnd, writer, context);
  const second = new SortedFile(secondPath, lineEnd, writer, context, sharesInput ? first : undefined);

  const counts = merge(first, second, writer, settings, context);
  // `cccomm - -` is an error. It is reported only after the lines have been printed, because GNU comm does the same.
  if (sharesInput) throw new ToolError('-: Bad file descriptor (standard input cannot be both files)');
  if (settings.total)
    context.stdout.write(b`${counts.map((count) => b`${count}${delimiter}`).join('')}total${lineEnd}`);
}

/**
 * Merges the two sorted files, printing each line in its column. Returns the number of lines in each of the three
 * columns.
 */
function merge(
  first: SortedFile,
  second: SortedFile,
  writer: SliceWriter,
  settings: Settings,
  context: Context,
): number[] {
  const { indents, order, ignoresCase, lineEnd } = settings;
  const compare = lineOrder(context.locale, ignoresCase);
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
    const column = nextColumn(first, second, compare);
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
  return counts;
}

function nextColumn(first: SortedFile, second: SortedFile, compare: Comparator<Slice>): number {
  if (!first.hasLine) return SECOND;
  if (!second.hasLine) return FIRST;
  const difference = compare(first.line, second.line);
  if (difference === 0) return BOTH;
  return difference < 0 ? FIRST : SECOND;
}
