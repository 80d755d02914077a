/**
 * Git support for `--git-ignore` and `minils --git`.
 *
 * - `Repositories` finds the repository that contains a directory.
 * - `Repository` runs git commands in one repository, with every setting that could start another program disabled.
 * - `GitIgnore` applies the ignore rules during a directory walk.
 */
export { GitIgnore, gitIgnoreIf } from './ignore.ts';
export { comparableName, type NameSettings } from './names.ts';
export { Repositories } from './repositories.ts';
export { parseSettings, Repository } from './repository.ts';
export { hasTrackedFiles, isTracked } from './tracked.ts';
