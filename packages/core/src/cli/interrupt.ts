import { errorCode } from '../io/errors.ts';

export type Guard = (action: () => void) => void;

/**
 * Makes a function that runs an action. If Ctrl-C comes first, it cleans up and then dies of the signal, as shells expect.
 * A handler would never get its turn, since the work is synchronous, but `vm` can break into running code.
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
