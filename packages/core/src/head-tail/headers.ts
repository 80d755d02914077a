import { type ByteString, b } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';

export type Headers = 'always' | 'never' | 'auto';

/** Returns a function that prints the `==> name <==` header for a file, or does nothing if headers are off. */
export function headerWriter(headers: Headers, fileCount: number, context: Context): (path: ByteString) => void {
  if (headers === 'never' || (headers === 'auto' && fileCount < 2)) return () => {};
  return (path) => {
    context.stdout.writeOnce('header', '', '\n');
    context.stdout.write(b`==> ${path === '-' ? b`standard input` : context.display(path)} <==\n`);
  };
}
