import { type Context, inputPaths, textSource } from '@tools/core/cli';
import { CHUNK_SIZE, type Input, type Output, readChunks, ToolError } from '@tools/core/io';
import { sameFileTest } from '@tools/core/stat';
import { Printer } from './printer.ts';
import type { Settings } from './settings.ts';

export function cccat({ operands, encoding, markup }: Settings, context: Context): void {
  const { stdout } = context;
  const printer = markup && new Printer(markup, stdout);
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);

  for (const path of inputPaths(operands, context)) {
    context.withInput(path, (input) => {
      if (wouldReadItsOutput(input, stdout))
        throw new ToolError('is also the output file, so it is not copied (the copy would never end)');
      const source = printer || encoding ? textSource(context, path, input, encoding) : input;
      for (const chunk of readChunks(source, buffer)) {
        if (printer) printer.write(chunk);
        else stdout.writeBlock(chunk);
      }
    });
  }
  printer?.end();
}

function wouldReadItsOutput(input: Input, output: Output): boolean {
  // Copying would never end if the input is the output file and has unread bytes. If the input's offset is unknown,
  // assume that none of it has been read.
  return sameFileTest(output.fd)(input.fd) && (input.offset() ?? 0) < input.stat().size;
}
