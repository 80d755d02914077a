import { Context } from '../cli/context.ts';
import { processHost } from '../cli/host.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { Recording } from '../io/recording.ts';
import { respond } from '../thread/protocol.ts';
import { runRecorded } from './batch.ts';
import { Pool } from './pool.ts';
import type { BatchRequest } from './workers.ts';

/**
 * Runs the worker side of the pool. A tool's `worker.ts` consists of one call to this function. `defineJobs` must
 * define the same jobs as on the main thread, and receives a clone of the settings that were passed to the `Pool`.
 */
export function serve<Settings extends ThreadSettings>(
  defineJobs: (settings: Settings, context: Context, pool: Pool) => unknown,
): void {
  respond(
    (settings: Settings) => {
      const context = new Context({ name: 'worker' }, processHost());
      const pool = new Pool(context, settings);
      // Capture and discard any output or warnings from `defineJobs`, because the main thread has already printed them.
      context.stdout.record(new Recording(), () => defineJobs(settings, context, pool));
      return ({ job: name, stack }: BatchRequest) => {
        const job = pool.jobs.get(name);
        if (!job) throw new Error(`the worker has no job named ${name}`);
        return runRecorded(job, stack, context.stdout);
      };
    },
    // Transfer the output's memory instead of copying it, unless it is a small Buffer inside Node's shared allocation
    // pool, which cannot be transferred.
    ({ output }) => (output.length === output.buffer.byteLength ? [output.buffer] : []),
  );
}
