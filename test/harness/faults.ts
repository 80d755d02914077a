/**
 * Injects faults into a built tool. `preloading` makes Node run a script before the tool starts, and the other
 * functions return scripts that patch `fs`, the clock or the worker API. For example, this makes the second read fail:
 *
 *   runTool(['file'], { cwd, env: preloading(cwd, beforeCall('readSync', 2, systemError('Disk error'))) });
 */

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Writes `script` to a file in `directory`, and returns the environment variables that make Node run it before the
 * tool, in every thread. The script can use `fs` and `isMainThread` without importing them.
 */
export function preloading(directory: string, script: string): Record<string, string> {
  const path = join(directory, '.preload.cjs');
  writeFileSync(
    path,
    `const fs = require('node:fs'); const { isMainThread } = require('node:worker_threads');\n${script}`,
  );
  return { NODE_OPTIONS: `--require ${JSON.stringify(path)}` };
}

/** Returns a preload script that runs `statement` just before the main thread's `nth` call to `fs[name]`. */
export function beforeCall(name: 'readSync' | 'lstatSync', nth: number, statement: string): string {
  return `const original = fs.${name}; let calls = 0;
    fs.${name} = (...args) => {
      if (isMainThread && ++calls === ${nth}) { ${statement} }
      return original(...args);
    };`;
}

/** Returns a preload script that runs `statement` each time the tool is about to sleep in `Atomics.wait`. */
export function beforeSleep(statement: string): string {
  return `const { wait } = Atomics;
    Atomics.wait = (...args) => { ${statement} return wait(...args); };`;
}

/** Returns a preload script that runs `statement` each time the tool has started a worker thread. */
export function afterWorkerStart(statement: string): string {
  return `const threads = require('node:worker_threads');
    threads.Worker = class extends threads.Worker { constructor(...args) { super(...args); ${statement} } };`;
}

/**
 * Returns a preload script that makes sure a worker thread reads part of a large file. Before each of its reads, the
 * worker creates the file `worker-ran` and runs `statement`. The main thread waits for `worker-ran` before it reads, so
 * that it cannot finish alone.
 *
 * Only reads at an explicit file offset above 0 are affected.
 */
export function onWorkerRead(statement: string): string {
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
 * Returns a preload script that forces worker threads to take part, even in a run that is too small to need them.
 *
 * The thread pool starts workers when a run seems slow, so the script makes `Date.now` jump ahead in random steps based
 * on `seed`. That also keeps each batch of tasks small. The main thread waits for every reply until a worker has
 * completed a task, so that it cannot finish alone.
 *
 * Before a worker sends results, it creates the file `worker-ran` and runs `statement`.
 */
export function forceWorkers(seed: number, statement = ''): string {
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

/** Returns a `throw` statement for a preload script. It imitates a failed system call whose message is `reason`. */
export function systemError(reason: string): string {
  return `throw Object.assign(new Error(${JSON.stringify(reason)}), { code: 'EFAULT' });`;
}

/**
 * Fake values for fields of Node's `Stats` or `StatFs`, such as `ino` or `ctime`. Time fields take a date string, and
 * the others a number.
 */
export type FakeFields = Readonly<Record<string, number | string>>;

/**
 * Returns a preload script that overrides `stat` fields that a test cannot set on a real file, such as the change time
 * or inode number. The keys of `files` are base names, or `statfs` for the file system's fields.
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
