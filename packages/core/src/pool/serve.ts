import { Context } from '../cli/context.ts';
import { processHost } from '../cli/host.ts';
import { Pool } from './pool.ts';
import { claim, type Reply, type Request, signal, type WorkerData } from './protocol.ts';
import { runAhead } from './slices.ts';

/** Whatever setting up has to say, the main thread has said already. */
class WorkerContext extends Context {
  override warn(): void {
    this.stdout.requireTurn();
  }
}

/** A tool's whole `worker.ts`. `defineJobs` gets the setup that the main thread gave its pool. */
export function serve<Setup>(defineJobs: (setup: Setup, context: Context, pool: Pool) => void): void {
  const { receiveMessageOnPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const { setup, argv, stdoutTraits, port, requests, replies, unclaimed } = workerData as WorkerData;
  const context = new WorkerContext({ name: 'worker' }, { ...processHost(), argv }, stdoutTraits);
  const pool = new Pool(context, 1);
  defineJobs(setup as Setup, context, pool);

  const answer = ({ job: name, stack, place, milestones }: Request): Reply => {
    const job = pool.jobs.get(name);
    if (!job) throw new Error(`the worker has no job named ${name}`);
    if (!claim(unclaimed, place)) return null;
    context.stdout.milestones = milestones;
    return runAhead(job, stack, context.stdout);
  };
  for (let received = 0; ; received++) {
    // A wake-up may be left over from a request that was answered without sleeping.
    while (Atomics.load(requests, 0) === received) Atomics.wait(requests, 0, received);
    const reply = answer(receiveMessageOnPort(port)?.message);
    port.postMessage(reply, reply ? [reply.output.buffer] : []);
    signal(replies);
  }
}
