/** Wraps the `node:fs` calls for `-delete`, `-readable`, `-writable` and `-executable` to accept byte string paths. */

import { accessSync, chmodSync, constants, realpathSync, rmdirSync, unlinkSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import { attempt, IS_DENO, systemPath } from '@tools/core/io';

export type Permission = 'read' | 'write' | 'execute';

export function removeFile(path: ByteString): void {
  unlinkSync(systemPath(path));
}

export function removeDirectory(path: ByteString): void {
  rmdirSync(systemPath(path));
}

export function changeMode(path: ByteString, mode: number): void {
  chmodSync(systemPath(path), mode);
}

/** Returns true if the current user has the given permission on `path`. Symbolic links are followed. */
export function canAccess(path: ByteString, permission: Permission): boolean {
  const { R_OK, W_OK, X_OK } = constants;
  const mode = { read: R_OK, write: W_OK, execute: X_OK }[permission];
  const name = systemPath(path);
  // Deno's `accessSync` checks a symbolic link itself instead of its target, so resolve the path first.
  return attempt(() => accessSync(IS_DENO ? realpathSync.native(name) : name, mode) ?? true) ?? false;
}
