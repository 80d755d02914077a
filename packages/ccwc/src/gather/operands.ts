import type { ByteString } from '@tools/core/bytes';
import { type Context, readFiles0 } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, type Input } from '@tools/core/io';
import { type FileType, statTypeAndSize } from '@tools/core/stat';
import { expandGlobs, type VisitedDirectory, withoutOverlaps } from '@tools/core/walk';
import type { Settings } from '../settings.ts';
import { distinctOperands } from './distinct.ts';
import { fileFilter, foundFileTest, outsideExcluded } from './filter.ts';

export interface Operand {
  readonly path: ByteString;
  /** False for the standard input that is read when no file is named. */
  readonly isNamed: boolean;
  /** A tree is a directory that is to be walked. */
  readonly kind: 'file' | 'directory' | 'tree' | 'stream' | 'missing';
  /** 0 for all but regular files. Undefined for those that a walk found, which is spared a `stat` for each. */
  readonly size: number | undefined;
  /** Where a walk found it. */
  readonly level?: VisitedDirectory;
  /** Why it is not to be opened. */
  readonly error?: string;
}

type Batches = Iterable<readonly Operand[]>;

export interface Operands {
  /** All of them, unless they are still arriving. */
  readonly known: readonly Operand[] | undefined;
  readonly batches: Batches;
}

/** What can be said of the work before it begins. */
export interface Work {
  /** Undefined unless all operands are files. Those that all claim to be empty may be in /proc. */
  readonly bytes: number | undefined;
  readonly mayReadStream: boolean;
  /** Whether an operand names a pipe or a device, which can block even as it is opened. */
  readonly opensStream: boolean;
}

/** GNU reads a list up to this size whole, and so can align its columns. */
const MAX_PRELOADED_LIST = 10 * 1024 * 1024;

export function findOperands(settings: Settings, context: Context, ignore: GitIgnore | undefined): Operands {
  const { list: listName, operands, recursive, isReport } = settings;
  const filter = fileFilter(settings.nameRules, context);
  const walk = recursive ? { follow: false, ignore, includes: foundFileTest(filter) } : undefined;
  const examine = (path: ByteString): Operand[] => {
    const operand = statOperand(path, context);
    const isDirectory = operand.kind === 'directory';
    if (path !== '-' && operand.kind !== 'missing' && !filter({ path }, isDirectory)) return [];
    return [recursive && isDirectory ? { ...operand, kind: 'tree' } : operand];
  };
  const expand = (operand: ByteString): readonly Operand[] => {
    const matches = expandGlobs([operand], context, { ignore });
    if (!walk) return matches.flatMap(examine);
    return withoutOverlaps(outsideExcluded(matches, filter, context.platform).flatMap(examine), walk);
  };
  const distinct = (batches: Batches): Batches => (isReport ? distinctOperands(batches, walk) : batches);
  const allOf = (batches: Batches): Operands => {
    const known = [...batches].flat();
    return { known, batches: [known] };
  };

  if (listName !== undefined) {
    const list = context.orExit(listName, () => context.open(listName));
    const batches = distinct(listedOperands(listName, list, examine, context));
    const stats = list.stat();
    return stats.isFile() && stats.size <= MAX_PRELOADED_LIST ? allOf(batches) : { known: undefined, batches };
  }
  if (operands.length > 0) return allOf(distinct([operands.flatMap(expand)]));
  if (recursive) return allOf([[{ path: '', isNamed: true, kind: 'tree', size: 0 }]]);
  return allOf([[{ ...statOperand('-', context), isNamed: false }]]);
}

export function describeWork(operands: readonly Operand[] | undefined): Work {
  const mayReadStream = operands?.some(({ kind }) => kind === 'stream') ?? true;
  const isSized = operands && !mayReadStream && !operands.some(({ kind }) => kind === 'tree');
  const opensStream = operands?.some(({ kind, path }) => kind === 'stream' && path !== '-') ?? false;
  return { bytes: (isSized && sumOfSizes(operands)) || undefined, mayReadStream, opensStream };
}

export function sumOfSizes(operands: readonly Operand[]): number {
  return operands.reduce((sum, { size = 0 }) => sum + size, 0);
}

export function foundFile(path: ByteString, level: VisitedDirectory): Operand {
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
