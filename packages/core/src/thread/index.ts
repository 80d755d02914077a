/**
 * The one protocol between threads: a request goes to a worker, and a response or an error comes back. The pool and the
 * async form of the public `walk` are built on it.
 * @internal
 */
export * from './respond.ts';
export * from './worker-thread.ts';
