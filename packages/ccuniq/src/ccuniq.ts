import { constants, ftruncateSync, openSync } from 'node:fs';
import { type Context, lineEndOf, lineSource, onePath } from '@tools/core/cli';
import { type ByteString, Failure, type Input, Output, readLineBatches, systemPath } from '@tools/core/io';
import { isSameFile, statDescriptor } from '@tools/core/stat';
import { type Arguments, toSettings } from './flags.ts';
import { keyMaker } from './key.ts';
import { RunPrinter } from './runs.ts';

export async function ccuniq(args: Arguments, context: Context): Promise<void> {
  const settings = toSettings(args);
  const lineEnd = lineEndOf(args.options);
  const keyOf = keyMaker(settings, context.locale.utf8);
  const path = await onePath(settings.input, context);

  context.withInput(path, (input) => {
    const output = settings.output === '-' ? context.stdout : openOutput(settings.output, input, context);
    if (!output) return;
    const runs = new RunPrinter(settings, lineEnd, output);
    for (const lines of readLineBatches(lineSource(context, path, input), lineEnd)) {
      for (const line of lines) runs.add(line, keyOf(line));
      output.flush();
    }
    runs.end();
    output.flush();
  });
}

/** The file is emptied only once it is known not to be the input. */
function openOutput(path: ByteString, input: Input, context: Context): Output | undefined {
  try {
    const fd = openSync(systemPath(path), constants.O_WRONLY | constants.O_CREAT);
    if (isSameFile(fd, input.fd)) throw new Failure('is the input too, which writing it would erase');
    if (statDescriptor(fd).type === 'file') ftruncateSync(fd);
    return new Output(fd);
  } catch (error) {
    context.report(path, error);
    return undefined;
  }
}
