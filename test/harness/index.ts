export * from './examples.ts';
export * from './faults.ts';
export * from './fixture.ts';
export * from './invoke.ts';
export * from './notation.ts';
export * from './properties.ts';
export * from './source-of.ts';
export * from './terminal.ts';
