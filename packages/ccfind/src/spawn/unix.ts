import { type ByteString, isValidUtf8, toBuffer, toText } from '@tools/core/bytes';
import { type Launcher, notStarted } from './launcher.ts';

/** Well within what the systems allow, leaving room for the environment. */
const MAX_ARGUMENT_BYTES = 120 * 1024;
/** A NUL and a pointer. */
const ARGUMENT_OVERHEAD = 9;

/** Never through a shell. Node would alter arguments that are not UTF-8, so `xargs` passes those on. */
export function unixLauncher(program: ByteString): Launcher {
  const sizeOf = (argument: ByteString): number => argument.length + ARGUMENT_OVERHEAD;
  return {
    program,
    room: MAX_ARGUMENT_BYTES - sizeOf(program),
    sizeOf,
    argumentFor: (path) => path,
    run(args, [stdin, stdout, stderr]) {
      // Node would throw.
      if (program === '') return notStarted('No such file or directory');
      const { spawnSync } = process.getBuiltinModule('node:child_process');
      return args.every(isValidUtf8)
        ? spawnSync(toText(program), args.map(toText), { stdio: [stdin, stdout, stderr] })
        : spawnSync('xargs', ['-0', '-x', '-n', String(args.length), '--', toText(program)], {
            input: toBuffer(args.join('\0').concat('\0')),
            stdio: ['pipe', stdout, stderr],
          });
    },
  };
}
