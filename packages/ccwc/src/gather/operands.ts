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
  /** Whether the output row shows a name. False only for standard input when ccwc is run without any FILE. */
  readonly isNamed: boolean;
  /**
   * What the path refers to. A directory is a `tree` if -r will walk it, and a `directory` otherwise. A `stream` is a
   * pipe, socket or device.
   */
  readonly kind: 'file' | 'directory' | 'tree' | 'stream' | 'missing';
  /**
   * The size in bytes of a regular file, or 0 for any other kind. Undefined for a file that -r found, because the walk
   * does not `stat` files.
   */
  readonly size: number | undefined;
  /** The directory in which -r found the file. Absent for an operand that the user named. */
  readonly foundIn?: VisitedDirectory;
  /** An error message to report instead of opening the operand, for example because its name is empty. */
  readonly error?: string;
}

/** The operands, split into arrays. There is just one array, unless a `--files0-from` list is read piece by piece. */
type OperandChunks = Iterable<readonly Operand[]>;

export interface Operands {
  /** Every operand, or undefined if they come from a `--files0-from` list that is piped or too large to preload. */
  readonly all: readonly Operand[] | undefined;
  readonly chunks: OperandChunks;
}

/** Facts about the operands that are known before counting starts. Threading and the progress line depend on them. */
export interface Work {
  /**
   * The total size of the operands in bytes, or undefined if that is not known in advance, as for a pipe or a directory
   * to walk. A total of 0 also counts as unknown, because files in /proc report a size of 0 despite having content.
   */
  readonly bytes: number | undefined;
  readonly mayReadStream: boolean;
  /** Whether an operand names a pipe or a device, in which case even opening it can block. */
  readonly opensStream: boolean;
}

/**
 * A `--files0-from` list of up to this many bytes is read in full before counting starts, as in GNU wc. The sizes of
 * all the files are then known in advance, so the columns can be aligned.
 */
const MAX_PRELOADED_LIST = 10 * 1024 * 1024;

/** Returns the operands to count, from the command line or `--files0-from`, with globs expanded and filters applied. */
export function findOperands(settings: Settings, context: Context, ignore: GitIgnore | undefined): Operands {
  const { list: listName, operands, recursive, skipsDuplicates } = settings;
  const filter = fileFilter(settings.nameRules, context);
  const walk = recursive ? { follow: false, ignore, includes: foundFileTest(filter) } : undefined;
  const statAndFilter = (path: ByteString): Operand[] => {
    const operand = statOperand(path, context);
    const isDirectory = operand.kind === 'directory';
    if (path !== '-' && operand.kind !== 'missing' && !filter({ path }, isDirectory)) return [];
    return [recursive && isDirectory ? { ...operand, kind: 'tree' } : operand];
  };
  const expand = (operand: ByteString): readonly Operand[] => {
    const matches = expandGlobs([operand], context, { ignore });
    if (!walk) return matches.flatMap(statAndFilter);
    return withoutOverlaps(outsideExcluded(matches, filter, context.platform).flatMap(statAndFilter), walk);
  };
  const distinct = (chunks: OperandChunks): OperandChunks =>
    skipsDuplicates ? distinctOperands(chunks, walk) : chunks;
  const preload = (chunks: OperandChunks): Operands => {
    const all = [...chunks].flat();
    return { all, chunks: [all] };
  };

  if (listName !== undefined) {
    const list = context.orExit(listName, () => context.open(listName));
    const chunks = distinct(listedOperands(listName, list, statAndFilter, context));
    const stats = list.stat();
    return stats.isFile() && stats.size <= MAX_PRELOADED_LIST ? preload(chunks) : { all: undefined, chunks };
  }
  if (operands.length > 0) return preload(distinct([operands.flatMap(expand)]));
  if (recursive) return preload([[{ path: '', isNamed: true, kind: 'tree', size: 0 }]]);
  return preload([[{ ...statOperand('-', context), isNamed: false }]]);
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

export function foundFile(path: ByteString, foundIn: VisitedDirectory): Operand {
  return { path, isNamed: true, kind: 'file', size: undefined, foundIn };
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
  statAndFilter: (path: ByteString) => Operand[],
  context: Context,
): Generator<Operand[]> {
  const toOperands = (path: ByteString): Operand[] =>
    path === '-' && name === '-'
      ? [invalid(path, 'cannot count standard input, because --files0-from is reading the file names from it')]
      : statAndFilter(path);
  for (const paths of readFiles0(name, list, context)) yield paths.flatMap(toOperands);
}
