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

/** A script for `preloading` that runs a statement just before each time that the tool sleeps. */
export function beforeSleep(statement: string): string {
  return `const { wait } = Atomics;
    Atomics.wait = (...args) => { ${statement} return wait(...args); };`;
}

/** A script for `preloading` that runs a statement each time that the tool has started a worker. */
export function afterWorkerStart(statement: string): string {
  return `const threads = require('node:worker_threads');
    threads.Worker = class extends threads.Worker { constructor(...args) { super(...args); ${statement} } };`;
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

/**
 * A script for `preloading` under which workers take part even in a small run. The clock races, by seeded steps, so batches
 * are short, and the main thread waits for each reply until a worker has done some of the work. Such a worker creates the
 * file `worker-ran` and runs the statement, before it replies.
 */
export function sharingEagerly(seed: number, statement = ''): string {
  return `const threads = require('node:worker_threads');
    const marker = require('node:path').join(__dirname, 'worker-ran');
    const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    let [now, state] = [Date.now(), ${seed} + threads.threadId];
    Date.now = () => {
      state = (state * 48271) % 2147483647;
      if (isMainThread && state % 8 === 0) pause(0.1);
      return (now += state % 8 === 1 ? 8 : state % 2);
    };
    let replies;
    threads.Worker = class extends threads.Worker {
      constructor(path, options) {
        super(path, options);
        replies = options.workerData.replyCount;
      }
    };
    const { postMessage } = threads.MessagePort.prototype;
    threads.MessagePort.prototype.postMessage = function (message, ...rest) {
      if (message?.response?.count > 0) { fs.writeFileSync(marker, ''); ${statement} }
      const before = message?.request && Atomics.load(replies, 0);
      postMessage.call(this, message, ...rest);
      for (let left = 5000; message?.request && left > 0 && !fs.existsSync(marker) && Atomics.load(replies, 0) === before; left--) pause(1);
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
