import { type Context, inputPaths, parseEncoding, textSource } from '@tools/core/cli';
import { CHUNK_SIZE, readChunks, ToolError } from '@tools/core/io';
import { isSameFile } from '@tools/core/stat';
import { type Arguments, toMarkup } from './flags.ts';
import { Printer } from './printer.ts';

export function cccat(args: Arguments, context: Context): void {
  const { stdout } = context;
  const encoding = parseEncoding(args.options.encoding);
  const markup = toMarkup(args);
  const printer = markup && new Printer(markup, stdout);
  const buffer = Buffer.allocUnsafe(CHUNK_SIZE);

  for (const path of inputPaths(args.operands, context)) {
    context.withInput(path, (input) => {
      // Where the offset cannot be learnt, all of the file may be unread.
      const isEndless = isSameFile(input.fd, stdout.fd) && (input.offset() ?? 0) < input.stat().size;
      if (isEndless) throw new ToolError('is the output too, so copying it would never end');
      const source = printer || encoding ? textSource(context, path, input, encoding) : input;
      for (const chunk of readChunks(source, buffer)) {
        if (printer) printer.write(chunk);
        else stdout.writeBlock(chunk);
      }
    });
  }
  printer?.end();
}
