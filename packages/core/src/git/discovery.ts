/**
 * Recognises a git repository by looking at its files, without running git. The checks are the ones git itself makes: a
 * valid `HEAD`, and entries named `objects` and `refs`.
 */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';
import { joinPath, pathFrom } from '../path/parts.ts';
import { exists, readLink, statIfPresent } from '../stat/file-info.ts';
import type { RepositoryLocation } from './repository.ts';

const { platform } = process;
const MAX_POINTER_SIZE = 64 * 1024;

/**
 * Returns the location of the repository whose work tree has `root` as its top directory. Returns undefined if `root`
 * has no `.git`, or if its `.git` is empty or broken.
 */
export function locateRepository(root: ByteString): RepositoryLocation | undefined {
  const dotGit = joinPath(root, b`.git`, platform);
  if (!exists(dotGit)) return undefined;
  // In a submodule or a linked work tree, `.git` is a file that holds `gitdir: PATH`.
  const pointer = /^gitdir: (.+)/s.exec(readPointer(dotGit) ?? '')?.[1];
  const gitDirectory = pointer ? pathFrom(root, pointer, platform) : dotGit;
  const commonDirectory = commonDirectoryOf(gitDirectory);
  const headPath = joinPath(gitDirectory, b`HEAD`, platform);
  const head = attempt(() => b`ref: ${readLink(headPath)}`) ?? readPointer(headPath) ?? '';
  const isValid =
    /^(?:ref:\s*refs\/|[\da-f]{40})/i.test(head) &&
    [b`objects`, b`refs`].every((name) => exists(joinPath(commonDirectory, name, platform)));
  return isValid ? { root, commonDirectory } : undefined;
}

/**
 * Returns the git directory that all work trees of a repository share. A linked work tree (`git worktree add`) names it
 * in a `commondir` file; without that file the result is `gitDirectory` itself.
 */
export function commonDirectoryOf(gitDirectory: ByteString): ByteString {
  const pointer = readPointer(joinPath(gitDirectory, b`commondir`, platform));
  return pointer ? pathFrom(gitDirectory, pointer, platform) : gitDirectory;
}

/**
 * Reads a small git file such as `HEAD` or `commondir`, without its final newline. Returns undefined if the path is
 * missing, unreadable, too large or not a regular file.
 */
function readPointer(path: ByteString): ByteString | undefined {
  const info = statIfPresent(path, true);
  if (info?.type !== 'file' || info.size > MAX_POINTER_SIZE) return undefined;
  return attempt(() => readFile(path).replace(/[\r\n]+$/, ''));
}
