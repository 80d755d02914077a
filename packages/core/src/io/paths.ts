import { type ByteString, isAscii, toBuffer } from './bytes.ts';

/** A path in the form that makes `node:fs` hand exactly these bytes to the system. */
export function systemPath(path: ByteString): string | Buffer {
  return isAscii(path) ? path : toBuffer(path);
}

/** Joins without normalising: `a/../b` is not `b` when `a` is a link, and users expect their spelling back. */
export function joinPath(folder: ByteString, name: ByteString): ByteString {
  return folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

export function withoutTrailingSlashes(path: ByteString): ByteString {
  return path.endsWith('/') ? path.replace(/(?<=[^/])\/+$/, '') : path;
}
