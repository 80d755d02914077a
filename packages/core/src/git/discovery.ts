/** Telling a repository from its files, by git's own tests, so that it needs no git. */
import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { ByteString } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import { joinPath, systemPath } from '../io/paths.ts';
import { exists, readLink, statPath } from '../stat/file-info.ts';
import type { RepositoryLocation } from './repository.ts';

const MAX_POINTER_SIZE = 64 * 1024;

/** The repository whose work tree starts at a directory. A `.git` that is empty or broken starts none. */
export function locateRepository(root: ByteString): RepositoryLocation | undefined {
  const dotGit = joinPath(root, '.git');
  if (!exists(dotGit)) return undefined;
  // In a submodule or a linked work tree it is a file that points elsewhere.
  const pointer = /^gitdir: (.+)/s.exec(readPointer(dotGit) ?? '')?.[1];
  const gitDirectory = pointer ? resolveFrom(root, pointer) : dotGit;
  const commonDirectory = commonDirectoryOf(gitDirectory);
  const headPath = joinPath(gitDirectory, 'HEAD');
  const head = attempt(() => `ref: ${readLink(headPath)}`) ?? readPointer(headPath) ?? '';
  const isValid =
    /^(?:ref:\s*refs\/|[\da-f]{40})/i.test(head) &&
    ['objects', 'refs'].every((name) => exists(joinPath(commonDirectory, name)));
  return isValid ? { root, commonDirectory } : undefined;
}

export function commonDirectoryOf(gitDirectory: ByteString): ByteString {
  const pointer = readPointer(joinPath(gitDirectory, 'commondir'));
  return pointer ? resolveFrom(gitDirectory, pointer) : gitDirectory;
}

/** Unlike `path.resolve`, leaves `..` to the system, which knows about links. */
export function resolveFrom(directory: ByteString, path: ByteString): ByteString {
  return isAbsolute(path) ? path : joinPath(directory, path);
}

function readPointer(path: ByteString): ByteString | undefined {
  const info = attempt(() => statPath(path, true));
  if (info?.type !== 'file' || info.size > MAX_POINTER_SIZE) return undefined;
  return attempt(() => readFileSync(systemPath(path), 'latin1').replace(/[\r\n]+$/, ''));
}
