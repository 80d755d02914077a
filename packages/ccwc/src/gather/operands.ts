import type { ByteString } from '@tools/core/bytes';
import { type Context, readFiles0 } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, type Input } from '@tools/core/io';
import { nameFilter } from '@tools/core/pattern';
import { type FileType, statTypeAndSize } from '@tools/core/stat';
import { expandGlobs, type Level } from '@tools/core/walker';
import type { Settings } from '../settings.ts';

export interface Operand {
  readonly path: ByteString;
  /** False for the standard input that is read when no file is named. */
  readonly isNamed: boolean;
  /** A tree is a directory that is to be walked. */
  readonly kind: 'file' | 'directory' | 'tree' | 'stream' | 'missing';
  /** 0 for all but regular files. Undefined for those that a walk found, which is spared a `stat` for each. */
  readonly size: number | undefined;
  /** Where a walk found it. */
  readonly level?: Level;
  /** Why it is not to be opened. */
  readonly error?: string;
}

export interface Operands {
  /** All of them, unless they are still arriving. */
  readonly known: readonly Operand[] | undefined;
  readonly batches: Iterable<readonly Operand[]>;
}

/** What can be said of the work before it begins. */
export interface Work {
  /** Undefined unless all operands are files. Those that all claim to be empty may be in /proc. */
  readonly bytes: number | undefined;
  readonly mayReadStream: boolean;
}

/** GNU reads a list up to this size whole, and so can align its columns. */
const MAX_PRELOADED_LIST = 10 * 1024 * 1024;

export function findOperands(settings: Settings, context: Context, ignore: GitIgnore | undefined): Operands {
  const filter = nameFilter(settings.nameRules, context.locale.utf8, context.platform);
  const examine = (path: ByteString): Operand[] => {
    const operand = statOperand(path, context);
    const isDirectory = operand.kind === 'directory';
    if (path !== '-' && operand.kind !== 'missing' && !filter.keepsOperand(path, isDirectory)) return [];
    return [settings.recursive && isDirectory ? { ...operand, kind: 'tree' } : operand];
  };
  const allOf = (known: Operand[]): Operands => ({ known, batches: [known] });

  if (settings.list !== undefined) {
    const name = settings.list;
    const list = context.orExit(name, () => context.open(name));
    const batches = listedOperands(name, list, examine, context);
    const stats = list.stat();
    return stats.isFile() && stats.size <= MAX_PRELOADED_LIST
      ? allOf([...batches].flat())
      : { known: undefined, batches };
  }
  if (settings.operands.length > 0) return allOf(expandGlobs(settings.operands, context, { ignore }).flatMap(examine));
  if (settings.recursive) return allOf([{ path: '', isNamed: true, kind: 'tree', size: 0 }]);
  return allOf([{ ...statOperand('-', context), isNamed: false }]);
}

export function describeWork(operands: readonly Operand[] | undefined): Work {
  const mayReadStream = operands?.some(({ kind }) => kind === 'stream') ?? true;
  const isSized = operands && !mayReadStream && !operands.some(({ kind }) => kind === 'tree');
  return { bytes: (isSized && sumOfSizes(operands)) || undefined, mayReadStream };
}

export function sumOfSizes(operands: readonly Operand[]): number {
  return operands.reduce((sum, { size = 0 }) => sum + size, 0);
}

export function foundFile(path: ByteString, level: Level): Operand {
  return { path, isNamed: true, kind: 'file', size: undefined, level };
}

export function sizeOf(path: ByteString): number {
  return attempt(() => statTypeAndSize(path).size) ?? 0;
}

function statOperand(path: ByteString, { host }: Context): Operand {
  if (path === '') return invalid(path, 'a file name cannot be empty');
  const info = attempt(() => statTypeAndSize(path === '-' ? host.descriptors[0] : path));
  return { path, isNamed: true, kind: kindOf(info?.type), size: info?.type === 'file' ? info.size : 0 };
}

function invalid(path: ByteString, error: string): Operand {
  return { path, isNamed: true, kind: 'missing', size: 0, error };
}

function kindOf(type: FileType | undefined): Operand['kind'] {
  if (type === undefined) return 'missing';
  return type === 'file' || type === 'directory' ? type : 'stream';
}

function* listedOperands(
  name: ByteString,
  list: Input,
  examine: (path: ByteString) => Operand[],
  context: Context,
): Generator<Operand[]> {
  const toOperands = (path: ByteString): Operand[] =>
    path === '-' && name === '-'
      ? [invalid(path, 'standard input holds the list, so it cannot be counted too')]
      : examine(path);
  for (const paths of readFiles0(name, list, context)) yield paths.flatMap(toOperands);
}
