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
      if (wouldReadItsOutput(input, stdout)) throw new ToolError('is the output too, so copying it would never end');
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
  // Where the offset cannot be learnt, all of the file may be unread.
  return sameFileTest(output.fd)(input.fd) && (input.offset() ?? 0) < input.stat().size;
}
