import type { ByteString } from '@tools/core/bytes';
import { readFiles0 } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, type Input, ToolError, UsageError } from '@tools/core/io';
import { fileIdentity, statDescriptor } from '@tools/core/stat';
import { expandGlobs } from '@tools/core/walk';
import type { Plan } from '../plan.ts';

type RootGroups = Iterable<readonly ByteString[]>;

/**
 * Returns the starting points of the search, in groups. The PATH operands (by default `.`) form a single group. With
 * `-files0-from`, a group is yielded for each chunk of the list that is read, so the search can start before the list
 * ends.
 */
export function findRoots(operands: readonly ByteString[], plan: Plan, ignore: GitIgnore | undefined): RootGroups {
  const { context, rootList, changesFiles } = plan;
  if (rootList === undefined)
    return [operands.length > 0 ? expandGlobs(operands, context, { ignore, literalBrackets: changesFiles }) : ['.']];
  if (operands.length > 0) throw new UsageError('-files0-from: cannot be used with paths on the command line');
  const list = context.orExit(rootList, () => openList(rootList, plan));
  return readFiles0(rootList, list, context);
}

/**
 * Opens the FILE of `-files0-from`. Throws if it is standard input and `-ok` needs that for its answers, or if an
 * action such as `-fprint` would overwrite it.
 */
function openList(name: ByteString, plan: Plan): Input {
  const { context, outputs } = plan;
  const list = context.open(name);
  const identity = identityOf(list.fd);
  plan.readsListFromStdin =
    name === '-' || (identity !== undefined && identity === identityOf(context.host.descriptors[0]));
  if (plan.prompts && plan.readsListFromStdin)
    throw new ToolError('-files0-from cannot read standard input, because -ok and -okdir read your answers from there');
  if (identity && outputs.includes(identity))
    throw new ToolError('is both the -files0-from list and an output file; writing the output would erase the list');
  return list;
}

/**
 * Returns a key made of an open file's device and inode, or undefined if there is no inode (a Windows pipe or device).
 */
function identityOf(fd: number): string | undefined {
  const info = attempt(() => statDescriptor(fd));
  return info?.inode ? fileIdentity(info) : undefined;
}
