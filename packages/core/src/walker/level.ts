import type { ByteString } from '../bytes/byte-string.ts';
import { ToolError } from '../io/errors.ts';
import { joinPath } from '../path/parts.ts';
import { fileIdentity, statPath } from '../stat/file-info.ts';
import type { FileType } from '../stat/mode.ts';

/** What to skip in one directory. */
export interface IgnoreRules {
  excludes(name: ByteString, type: FileType): boolean;
  within(subdirectory: ByteString): IgnoreRules;
}

/** A directory that a descent has entered. Without ignore rules it is plain data, which another thread can go on from. */
export interface Level {
  /** Where the descent began. */
  readonly root: ByteString;
  /** What goes before a name to make its path. */
  readonly prefix: ByteString;
  /** 0 for the root. */
  readonly depth: number;
  readonly ignore: IgnoreRules | undefined;
  /** The `fileIdentity` of the directory and of all above it, if links are followed. Only then can there be a loop. */
  readonly ancestors: readonly string[] | undefined;
}

export class LoopError extends ToolError {
  constructor() {
    super('leads back to a directory that contains it');
  }
}

export function topLevel(root: ByteString, follow: boolean, ignore: IgnoreRules | undefined): Level {
  const prefix = joinPath(root, '', process.platform);
  return { root, prefix, depth: 0, ignore, ancestors: follow ? extended([], root) : undefined };
}

export function levelBelow({ root, depth, ignore, ancestors }: Level, name: ByteString, path: ByteString): Level {
  return {
    root,
    prefix: path.concat('/'),
    depth: depth + 1,
    ignore: ignore?.within(name),
    ancestors: ancestors && extended(ancestors, path),
  };
}

export function pathWithin({ prefix }: Level, name: ByteString): ByteString {
  return prefix === '' ? joinPath('', name, process.platform) : prefix.concat(name);
}

function extended(ancestors: readonly string[], path: ByteString): string[] {
  const identity = fileIdentity(statPath(path || '.', true));
  if (ancestors.includes(identity)) throw new LoopError();
  return [...ancestors, identity];
}
