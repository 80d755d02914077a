import { errorCode } from '../io/errors.ts';

/**
 * Runs an action. If Ctrl-C comes first, cleans up and then dies of the signal, as shells expect. A handler would never
 * get its turn, since the work is synchronous, but `vm` can break into running code.
 */
export function cleaningUpOnInterrupt<Result>(action: () => Result, cleanUp: () => void): Result {
  try {
    return process.getBuiltinModule('node:vm').runInNewContext('action()', { action }, { breakOnSigint: true });
  } catch (error) {
    if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
      cleanUp();
      process.kill(process.pid, 'SIGINT');
    }
    throw error;
  }
}
