import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { GitIgnore, Repositories } from '@tools/core/git';
import { attempt, type Input, MAX_PATH, readLineBatches } from '@tools/core/io';
import { asFileName } from '@tools/core/path';
import { type FileType, statTypeAndSize } from '@tools/core/stat';
import { expandGlobs, walk } from '@tools/core/walk';
import type { Settings } from '../settings.ts';

export interface Operand {
  readonly path: ByteString;
  /** False for the standard input that is read when no file is named. */
  readonly isNamed: boolean;
  readonly kind: 'file' | 'directory' | 'stream' | 'missing';
  /** 0 for all but regular files. */
  readonly size: number;
  /** Why it is not to be opened. */
  readonly error?: string;
}

export interface Operands {
  /** All of them, unless they are still arriving. */
  readonly known: readonly Operand[] | undefined;
  readonly batches: Iterable<readonly Operand[]>;
}

/** GNU reads a list up to this size whole, and so can align its columns. */
const MAX_PRELOADED_LIST = 10 * 1024 * 1024;

export function findOperands(settings: Settings, context: Context): Operands {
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
  if (settings.operands.length > 0)
    return allOf(
      expandGlobs(settings.operands, context, { ignore }).flatMap((path) => expand(statOperand(path, context))),
    );
  return allOf(
    settings.recursive ? filesBelow('', ignore, context) : [{ ...statOperand('-', context), isNamed: false }],
  );
}

/** Undefined if a stream is among them, or if all claim to be empty, as files in /proc do. */
export function expectedBytes(operands: readonly Operand[]): number | undefined {
  const bytes = operands.reduce((sum, { size }) => sum + size, 0);
  return bytes === 0 || operands.some(({ kind }) => kind === 'stream') ? undefined : bytes;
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

function filesBelow(directory: ByteString, ignore: GitIgnore | undefined, context: Context): Operand[] {
  const files: Operand[] = [];
  walk(directory, {
    sorted: true,
    ignore: ignore?.rulesFor(directory),
    visit({ path, type }) {
      if (type === 'file') files.push(statOperand(asFileName(path), context));
      return true;
    },
    onError: (path, error) => context.report(path, error),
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
      return [invalid(path, 'standard input holds the list, so it cannot be counted too')];
    return expand(statOperand(path, context));
  };
  try {
    for (const paths of readLineBatches(list, '\0', MAX_PATH)) yield paths.flatMap(toOperands);
  } catch (error) {
    context.report(name, error);
  } finally {
    list.close();
  }
}
