import type { MessagePort } from 'node:worker_threads';
import type { Context } from '../cli/context.ts';
import { MS_PER_WORKER, maxWorkers } from './limits.ts';
import { claim, QUEUE_LENGTH, type Reply, type Request, sharedIntegers, signal, type WorkerData } from './protocol.ts';

/** A request that a worker has been sent. */
export interface Ticket {
  reply?: Reply;
  /** False if the worker has begun on it. */
  takeBack(): boolean;
}

interface Member extends Pick<WorkerData, 'requests' | 'unclaimed'> {
  readonly port: MessagePort;
  /** Those not yet answered. A worker that is starting, or has died, keeps its few and is sent no more. */
  readonly tickets: Ticket[];
  sent: number;
}

/** The workers, as the main thread sees them. */
export class Crew {
  private readonly threads = process.getBuiltinModule('node:worker_threads');
  private readonly members: Member[] = [];
  private readonly replies = sharedIntegers(1);
  private repliesSeen = 0;
  private maxSize: number;

  constructor(
    private readonly context: Context,
    maxThreads: number | undefined,
    private readonly setup: unknown,
  ) {
    this.maxSize = maxWorkers(maxThreads);
  }

  get size(): number {
    return this.members.length;
  }

  growFor(workMs: number): void {
    while (this.size < Math.min(this.maxSize, Math.floor(workMs / MS_PER_WORKER))) {
      try {
        this.members.push(this.startWorker());
      } catch {
        // Runtimes and their permission models refuse a thread in many ways, and none of them need stop the tool.
        this.maxSize = this.size;
      }
    }
  }

  /** Undefined if every worker's queue is full. */
  send(job: string, stack: unknown[]): Ticket | undefined {
    const member = this.members.reduce((least, each) => (each.tickets.length < least.tickets.length ? each : least));
    const { port, tickets, unclaimed, requests } = member;
    if (tickets.length === QUEUE_LENGTH) return undefined;
    const place = member.sent++ % QUEUE_LENGTH;
    Atomics.store(unclaimed, place, 1);
    port.postMessage({ job, stack, place, milestones: this.context.stdout.milestones } satisfies Request);
    signal(requests);
    const ticket: Ticket = { takeBack: () => ticket.reply === undefined && claim(unclaimed, place) };
    tickets.push(ticket);
    return ticket;
  }

  /** Puts the replies that have come on their tickets. */
  collect(): void {
    const replies = Atomics.load(this.replies, 0);
    if (replies === this.repliesSeen) return;
    this.repliesSeen = replies;
    for (const { port, tickets } of this.members) {
      for (let next = this.threads.receiveMessageOnPort(port); next; next = this.threads.receiveMessageOnPort(port)) {
        (tickets.shift() as Ticket).reply = next.message;
      }
    }
  }

  /** Sleeps until there is a reply to collect. False if none comes in time. */
  awaitReply(timeoutMs: number): boolean {
    return Atomics.wait(this.replies, 0, this.repliesSeen, timeoutMs) !== 'timed-out';
  }

  private startWorker(): Member {
    const { MessageChannel, Worker } = this.threads;
    const { setup, replies, context } = this;
    const { port1, port2: port } = new MessageChannel();
    const [requests, unclaimed] = [sharedIntegers(1), sharedIntegers(QUEUE_LENGTH)];
    const { argv } = context.host;
    const workerData: WorkerData = {
      setup,
      argv,
      stdoutTraits: context.stdout.traits,
      port,
      requests,
      replies,
      unclaimed,
    };
    const worker = new Worker(`${__dirname}/worker.cjs`, {
      workerData,
      transferList: [port],
      // On Windows, a copy of the environment would mind the case of names.
      env: this.threads.SHARE_ENV,
      // Piping a thread's streams to ours would start process.stdout, and make the descriptor non-blocking.
      stdout: true,
      stderr: true,
      trackUnmanagedFds: false,
    });
    worker.on('error', () => {}).unref();
    return { port: port1, requests, unclaimed, tickets: [], sent: 0 };
  }
}
