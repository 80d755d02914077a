import { errorCode } from '../io/errors.ts';

export type Guard = (action: () => void) => void;

/**
 * Returns a function that runs a synchronous action and handles Ctrl-C during it: `cleanUp` is called, and then the
 * process kills itself with SIGINT, as shells expect.
 *
 * An ordinary signal handler would not run until the synchronous action had finished, but `node:vm` can interrupt
 * running code.
 */
export function interruptGuard(cleanUp: () => void): Guard {
  const vm = process.getBuiltinModule('node:vm');
  const sandbox = vm.createContext();
  return (action) => {
    try {
      sandbox.action = action;
      vm.runInContext('action()', sandbox, { breakOnSigint: true });
    } catch (error) {
      if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
        cleanUp();
        process.kill(process.pid, 'SIGINT');
      }
      throw error;
    }
  };
}
