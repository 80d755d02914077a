/** Telling a repository from its files, by git's own tests, so that it needs no git. */
import { type ByteString, b } from '../bytes/byte-string.ts';
import { attempt } from '../io/errors.ts';
import { readFile } from '../io/files.ts';
import { joinPath, pathFrom } from '../path/parts.ts';
import { exists, readLink, statIfPresent } from '../stat/file-info.ts';
import type { RepositoryLocation } from './repository.ts';

const { platform } = process;
const MAX_POINTER_SIZE = 64 * 1024;

/** The repository whose work tree starts at a directory. A `.git` that is empty or broken starts none. */
export function locateRepository(root: ByteString): RepositoryLocation | undefined {
  const dotGit = joinPath(root, b`.git`, platform);
  if (!exists(dotGit)) return undefined;
  // In a submodule or a linked work tree it is a file that points elsewhere.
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

export function commonDirectoryOf(gitDirectory: ByteString): ByteString {
  const pointer = readPointer(joinPath(gitDirectory, b`commondir`, platform));
  return pointer ? pathFrom(gitDirectory, pointer, platform) : gitDirectory;
}

function readPointer(path: ByteString): ByteString | undefined {
  const info = statIfPresent(path, true);
  if (info?.type !== 'file' || info.size > MAX_POINTER_SIZE) return undefined;
  return attempt(() => readFile(path).replace(/[\r\n]+$/, ''));
}
