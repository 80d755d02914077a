/** @internal Finding repositories, asking git about them safely, and git's ignore rules. */
export * from './ignore.ts';
export * from './repositories.ts';
export * from './repository.ts';
