/**
 * What the system knows of one file: `FileInfo`, mode bits, owners' names, and the JSON record that every tool prints.
 * The public part is what core's README documents; the rest serves the tools and may change.
 */
export * from './file-info.ts';
export * from './file-record.ts';
export * from './mode.ts';
export * from './mounts.ts';
export * from './owners.ts';
export * from './packed-infos.ts';
export * from './programs.ts';
