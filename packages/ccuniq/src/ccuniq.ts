import { constants, ftruncateSync, openSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import { type Context, lineEndOf, lineSource, onePath } from '@tools/core/cli';
import { type Input, LineReader, Output, Slice, systemPath, ToolError } from '@tools/core/io';
import { isSameFile, statDescriptor } from '@tools/core/stat';
import { type Arguments, toSettings } from './flags.ts';
import { keyFinder } from './key.ts';
import { Printer } from './printer.ts';

export function ccuniq(args: Arguments, context: Context): void {
  const settings = toSettings(args);
  const lineEnd = lineEndOf(args.options);
  const findKey = keyFinder(settings, context.locale.utf8);
  const path = onePath(settings.input, context);

  context.withInput(path, (input) => {
    const output = settings.output === '-' ? context.stdout : openOutput(settings.output, input, context);
    if (!output) return;
    const runs = new Printer(settings, lineEnd, output);
    const reader = new LineReader(lineSource(context, path, input), lineEnd, () => runs.pause());
    const key = new Slice();
    while (reader.next()) {
      findKey(reader, key);
      runs.add(reader.line, key);
    }
    runs.end();
  });
}

/** The file is emptied only once it is known not to be the input. */
function openOutput(path: ByteString, input: Input, context: Context): Output | undefined {
  try {
    const fd = openSync(systemPath(path), constants.O_WRONLY | constants.O_CREAT);
    if (isSameFile(fd, input.fd)) throw new ToolError('is the input too, which writing it would erase');
    if (statDescriptor(fd).type === 'file') ftruncateSync(fd);
    return new Output(fd);
  } catch (error) {
    context.report(path, error);
    return undefined;
  }
}
