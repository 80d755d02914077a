import { type ByteString, b } from '@tools/core/bytes';
import { NEWLINE } from '@tools/core/io';
import type { Plan } from '../plan.ts';
import { display } from '../print/printer.ts';

/** Asks whether to run a program on a file. Only a line that starts with y or Y is a yes. */
export function confirm(program: ByteString, path: ByteString, { context, outputs }: Plan): boolean {
  const { stderr } = context;
  outputs.flush();
  stderr.write(display(b`< ${program} ... ${path} > ? `, { context, output: stderr }));
  stderr.flush();
  // A byte at a time, so that the next line is left for the next reader.
  const [input, byte] = [context.open('-'), new Uint8Array(1)];
  let first: string | undefined;
  while (input.read(byte) > 0 && byte[0] !== NEWLINE) first ??= String.fromCharCode(...byte);
  return first === 'y' || first === 'Y';
}
