export * from './fixture.ts';
export * from './invoke.ts';
export * from './notation.ts';
