import type { ByteString } from '@tools/core/bytes';
import { readFiles0 } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, type Input, ToolError, UsageError } from '@tools/core/io';
import { fileIdentity, statDescriptor } from '@tools/core/stat';
import { expandGlobs } from '@tools/core/walk';
import type { Plan } from '../plan.ts';

type Batches = Iterable<readonly ByteString[]>;

/** The starting points, in batches: the operands, or the names in the list of `-files0-from` as they arrive. */
export function findRoots(operands: readonly ByteString[], plan: Plan, ignore: GitIgnore | undefined): Batches {
  const { context, rootList, changesFiles } = plan;
  if (rootList === undefined)
    return [operands.length > 0 ? expandGlobs(operands, context, { ignore, literalBrackets: changesFiles }) : ['.']];
  if (operands.length > 0) throw new UsageError('-files0-from: cannot be used with a PATH');
  const list = context.orExit(rootList, () => openList(rootList, plan));
  return readFiles0(rootList, list, context);
}

function openList(name: ByteString, plan: Plan): Input {
  const { context, outputs } = plan;
  const list = context.open(name);
  const identity = identityOf(list.fd);
  plan.readsListFromStdin =
    name === '-' || (identity !== undefined && identity === identityOf(context.host.descriptors[0]));
  if (plan.prompts && plan.readsListFromStdin)
    throw new ToolError('standard input cannot hold both the list of paths and the answers to -ok or -okdir');
  if (identity && outputs.includes(identity))
    throw new ToolError('is an output too, and writing it would erase the list');
  return list;
}

/** On Windows a pipe or a device has none. */
function identityOf(fd: number): string | undefined {
  const info = attempt(() => statDescriptor(fd));
  return info?.inode ? fileIdentity(info) : undefined;
}
