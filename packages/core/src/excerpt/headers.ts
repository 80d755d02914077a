import { type ByteString, b } from '../bytes/byte-string.ts';
import type { Context } from '../cli/context.ts';

export type Headers = 'always' | 'never' | 'auto';

/** Makes the function that announces a file with `==> name <==`. */
export function headerWriter(headers: Headers, fileCount: number, context: Context): (path: ByteString) => void {
  if (headers === 'never' || (headers === 'auto' && fileCount < 2)) return () => {};
  let gap: ByteString = '';
  return (path) => {
    context.stdout.write(b`${gap}==> ${path === '-' ? b`standard input` : context.display(path)} <==\n`);
    gap = '\n';
  };
}
