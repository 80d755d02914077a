/**
 * Git's view of a tree. `Repositories` finds work trees from their files, a `Repository` is the only way to ask git about
 * one, with everything switched off that could start a program, and `GitIgnore` applies the ignore rules during a walk.
 * @internal
 */
export * from './ignore.ts';
export * from './names.ts';
export * from './repositories.ts';
export * from './repository.ts';
export * from './tracked.ts';
