import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Environment variables under which Node runs a script before the tool, in every thread. */
export function preloading(directory: string, script: string): Record<string, string> {
  const path = join(directory, '.preload.cjs');
  writeFileSync(
    path,
    `const fs = require('node:fs'); const { isMainThread } = require('node:worker_threads');\n${script}`,
  );
  return { NODE_OPTIONS: `--require ${JSON.stringify(path)}` };
}

/** A script for `preloading` that runs a statement just before the main thread's nth call of an `fs` function on a file. */
export function beforeCall(name: 'readSync' | 'lstatSync', nth: number, statement: string): string {
  return `const original = fs.${name}; let calls = 0;
    fs.${name} = (...args) => {
      if (isMainThread && ++calls === ${nth}) { ${statement} }
      return original(...args);
    };`;
}

/**
 * A script for `preloading` that runs a statement at each of a worker's reads, and creates the file `worker-ran`. The
 * main thread is held back until then, or it might finish alone.
 */
export function workerThat(statement: string): string {
  return `const { readSync } = fs;
    fs.readSync = (fd, buffer, offset, length, position) => {
      if (position > 0) {
        if (!isMainThread) { fs.writeFileSync('worker-ran', ''); ${statement} }
        while (!fs.existsSync('worker-ran'));
      }
      return readSync(fd, buffer, offset, length, position);
    };`;
}

/** A statement for the scripts above that fails as a system call does, with a reason of the test's own. */
export function systemError(reason: string): string {
  return `throw Object.assign(new Error(${JSON.stringify(reason)}), { code: 'EFAULT' });`;
}
