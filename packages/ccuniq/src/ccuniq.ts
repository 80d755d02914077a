import type { ByteString } from '@tools/core/bytes';
import { type Context, lineSource, onePath } from '@tools/core/cli';
import { type Input, Output, openToWrite, Slice, ToolError, truncateDescriptor } from '@tools/core/io';
import { LineReader } from '@tools/core/scan';
import { sameFileTest, statDescriptor } from '@tools/core/stat';
import { keyFinder } from './key.ts';
import { Printer } from './printer.ts';
import type { Settings } from './settings.ts';

export function ccuniq(settings: Settings, context: Context): void {
  const findKey = keyFinder(settings, context.locale.utf8);
  const path = onePath(settings.input, context);

  context.withInput(path, (input) => {
    const output = settings.output === '-' ? context.stdout : openOutput(settings.output, input, context);
    if (!output) return;
    const printer = new Printer(settings, output);
    const reader = new LineReader(lineSource(context, path, input), settings.lineEnd, () => printer.pause());
    const key = new Slice();
    while (reader.next()) {
      findKey(reader, key);
      printer.add(reader.line, key);
    }
    printer.end();
  });
}

/**
 * Opens the OUTPUT operand, or reports an error and returns undefined. The file is truncated only after checking that
 * it is not the input.
 */
function openOutput(path: ByteString, input: Input, context: Context): Output | undefined {
  try {
    const fd = openToWrite(path);
    if (sameFileTest(input.fd)(fd))
      throw new ToolError('is both the input and the output file; writing the output would erase the input');
    if (statDescriptor(fd).type === 'file') truncateDescriptor(fd);
    return new Output(fd);
  } catch (error) {
    context.report(path, error);
    return undefined;
  }
}
