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

/** Numbers, or for times, dates. The keys are those of Node's `Stats` or `StatFs`, such as `ino` and `ctime`. */
export type FakeFields = Readonly<Record<string, number | string>>;

/**
 * A script for `preloading` that sets what a test cannot set in a real file, such as its change time or inode number.
 * The keys are last names of paths, or `statfs` for the file system.
 */
export function fakingStats(files: Readonly<Record<string, FakeFields>>): string {
  return `const files = ${JSON.stringify(files)};
    for (const call of ['lstatSync', 'statSync', 'statfsSync']) {
      const original = fs[call];
      fs[call] = (path, options) => {
        const stats = original(path, options);
        const fields = files[call === 'statfsSync' ? 'statfs' : require('node:path').basename(String(path))];
        for (const [field, value] of Object.entries(stats && options?.bigint ? fields ?? {} : {})) {
          if (field.endsWith('time')) stats[field + 'Ns'] = BigInt(Date.parse(value)) * 1_000_000n;
          else stats[field] = BigInt(value);
        }
        return stats;
      };
    }`;
}
