import { type ByteString, b } from '@tools/core/bytes';
import { NEWLINE } from '@tools/core/io';
import type { Plan } from '../plan.ts';
import { display } from '../print/printer.ts';

/** Prompts on standard error for `-ok` and `-okdir`. Returns true if the next line of input starts with y or Y. */
export function confirm(program: ByteString, path: ByteString, { context, outputs }: Plan): boolean {
  const { stderr } = context;
  outputs.flush();
  stderr.write(display(b`< ${program} ... ${path} > ? `, { context, output: stderr }));
  stderr.flush();
  // Read one byte at a time, so that no input after the newline is consumed. It may be the next prompt's answer.
  const [input, byte] = [context.open('-'), new Uint8Array(1)];
  let first: string | undefined;
  while (input.read(byte) > 0 && byte[0] !== NEWLINE) first ??= String.fromCharCode(...byte);
  return first === 'y' || first === 'Y';
}
