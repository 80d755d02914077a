import { fstatSync, type Stats, statSync } from 'node:fs';
import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { attempt, type Input, MAX_PATH, readLineBatches, systemPath } from '@tools/core/io';
import { asFileName } from '@tools/core/path';
import { expandGlobs, walk } from '@tools/core/walk';
import type { Settings } from '../flags.ts';

export interface Operand {
  readonly path: ByteString;
  /** False for the standard input that is read when no file is named. */
  readonly isNamed: boolean;
  readonly kind: 'file' | 'directory' | 'stream' | 'missing';
  /** 0 for all but regular files. */
  readonly size: number;
  /** Why it is not to be opened. */
  readonly refusal?: string;
}

export interface Operands {
  /** All of them, unless they are still arriving. */
  readonly known: readonly Operand[] | undefined;
  readonly batches: Iterable<readonly Operand[]>;
}

/** GNU reads a list up to this size whole, and so can align its columns. */
const MAX_PRELOADED_LIST = 10 * 1024 * 1024;

export function findOperands(typed: readonly ByteString[], settings: Settings, context: Context): Operands {
  const ignore = settings.gitIgnore ? new GitIgnore(new Repositories(context)) : undefined;
  const expand = (operand: Operand): Operand[] =>
    settings.recursive && operand.kind === 'directory' ? filesBelow(operand.path, ignore, context) : [operand];
  const allOf = (known: Operand[]): Operands => ({ known, batches: [known] });

  if (settings.list !== undefined) {
    const name = settings.list;
    const list = context.orExit(name, () => context.open(name));
    const batches = listedOperands(name, list, expand, context);
    const stats = list.stat();
    return stats.isFile() && stats.size <= MAX_PRELOADED_LIST
      ? allOf([...batches].flat())
      : { known: undefined, batches };
  }
  if (typed.length > 0)
    return allOf(expandGlobs(typed, context, { ignore }).flatMap((path) => expand(examine(path, context))));
  return allOf(settings.recursive ? filesBelow('', ignore, context) : [{ ...examine('-', context), isNamed: false }]);
}

/** Undefined if a stream is among them, or if all claim to be empty, as files in /proc do. */
export function expectedBytes(operands: readonly Operand[]): number | undefined {
  const bytes = operands.reduce((sum, { size }) => sum + size, 0);
  return bytes === 0 || operands.some(({ kind }) => kind === 'stream') ? undefined : bytes;
}

function examine(path: ByteString, { host }: Context): Operand {
  if (path === '') return refused(path, 'a file name cannot be empty');
  const stats = attempt(() => (path === '-' ? fstatSync(host.descriptors[0]) : statSync(systemPath(path))));
  return { path, isNamed: true, kind: kindOf(stats), size: stats?.isFile() ? stats.size : 0 };
}

function refused(path: ByteString, refusal: string): Operand {
  return { path, isNamed: true, kind: 'missing', size: 0, refusal };
}

function kindOf(stats: Stats | undefined): Operand['kind'] {
  if (!stats) return 'missing';
  if (stats.isFile()) return 'file';
  return stats.isDirectory() ? 'directory' : 'stream';
}

function filesBelow(directory: ByteString, ignore: GitIgnore | undefined, context: Context): Operand[] {
  const files: Operand[] = [];
  walk(directory, {
    sorted: true,
    ignore: ignore?.rulesFor(directory),
    visit({ path, type }) {
      if (type === 'file') files.push(examine(asFileName(path), context));
      return true;
    },
    problem: (path, error) => context.report(path, error),
  });
  return files;
}

function* listedOperands(
  name: ByteString,
  list: Input,
  expand: (operand: Operand) => Operand[],
  context: Context,
): Generator<Operand[]> {
  const toOperands = (path: ByteString): Operand[] => {
    if (path === '-' && name === '-')
      return [refused(path, 'standard input holds the list, so it cannot be counted too')];
    return expand(examine(path, context));
  };
  try {
    for (const paths of readLineBatches(list, '\0', MAX_PATH)) yield paths.flatMap(toOperands);
  } catch (error) {
    context.report(name, error);
  } finally {
    list.close();
  }
}
