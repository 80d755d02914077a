/** Files and folders. The public part is what core's README documents; the rest serves the tools and may change. */
export * from './file-info.ts';
export * from './file-record.ts';
export * from './folder.ts';
export * from './glob.ts';
export * from './mode.ts';
export * from './owners.ts';
export * from './programs.ts';
export * from './walk.ts';
