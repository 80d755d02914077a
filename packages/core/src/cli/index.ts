/** @internal Flag tables, parsing, help, completion and the runner. */
export * from './command.ts';
export * from './context.ts';
export * from './excerpt-flags.ts';
export type { Host } from './host.ts';
export * from './operands.ts';
export * from './parse.ts';
export * from './run.ts';
export * from './shared-flags.ts';
export * from './text-input.ts';
export * from './values.ts';
