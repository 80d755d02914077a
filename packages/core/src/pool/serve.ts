import { Context } from '../cli/context.ts';
import { processHost } from '../cli/host.ts';
import type { ThreadSettings } from '../cli/shared-flags.ts';
import { Recording } from '../io/recording.ts';
import { respond } from '../thread/protocol.ts';
import { runRecorded } from './batch.ts';
import { Pool } from './pool.ts';
import type { BatchRequest } from './workers.ts';

/** A tool's whole `worker.ts`. `defineJobs` gets a clone of the settings that the main thread gave its pool. */
export function serve<Settings extends ThreadSettings>(
  defineJobs: (settings: Settings, context: Context, pool: Pool) => unknown,
): void {
  respond(
    (settings: Settings) => {
      const context = new Context({ name: 'worker' }, processHost());
      const pool = new Pool(context, settings);
      // This recording is dropped: whatever defining the jobs has to say, the main thread has said already.
      context.stdout.record(new Recording(), () => defineJobs(settings, context, pool));
      return ({ job: name, stack }: BatchRequest) => {
        const job = pool.jobs.get(name);
        if (!job) throw new Error(`the worker has no job named ${name}`);
        return runRecorded(job, stack, context.stdout);
      };
    },
    // A small Buffer is a part of Node's shared pool, which cannot be moved.
    ({ output }) => (output.length === output.buffer.byteLength ? [output.buffer] : []),
  );
}
