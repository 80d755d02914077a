import { type ByteString, b } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';

export type Headers = 'always' | 'never' | 'auto';

/** Makes the function that announces a file with `==> name <==`. */
export function headerWriter(headers: Headers, fileCount: number, context: Context): (path: ByteString) => void {
  if (headers === 'never' || (headers === 'auto' && fileCount < 2)) return () => {};
  return (path) => {
    context.stdout.writeOnce('header', '', '\n');
    context.stdout.write(b`==> ${path === '-' ? b`standard input` : context.display(path)} <==\n`);
  };
}
