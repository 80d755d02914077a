/**
 * Git's view of a tree. `Repositories` finds work trees from their files, a `Repository` is the only way to ask git about
 * one, with everything switched off that could start a program, and `GitIgnore` applies the ignore rules during a walk.
 */
export { GitIgnore, gitIgnoreIf } from './ignore.ts';
export { comparableName, type NameSettings } from './names.ts';
export { Repositories } from './repositories.ts';
export { parseSettings, Repository } from './repository.ts';
export { hasTrackedFiles, isTracked } from './tracked.ts';
