import type { ByteString } from '@tools/core/bytes';
import type { GitIgnore } from '@tools/core/git';
import { attempt } from '@tools/core/io';
import { baseName } from '@tools/core/path';
import { statPath, statThroughLink } from '@tools/core/stat';
import { type WalkEntry, walk } from '@tools/core/walk';
import type { Plan } from '../plan.ts';
import { Candidate } from './candidate.ts';

/** Puts an operand, and all that the plan reaches below it, to the expression. */
export function search(
  root: ByteString,
  evaluate: (file: Candidate) => void,
  plan: Plan,
  ignore: GitIgnore | undefined,
): void {
  const { context, follow, minDepth, maxDepth, contentsFirst, staysOnDevice } = plan;
  const first = statRoot(root, plan);
  const onError = (path: ByteString, error: unknown): void => context.report(path, error);
  const toCandidate = (entry: WalkEntry): Candidate =>
    entry === first ? first : new Candidate(entry, root, follow === 'always');
  const consider = (file: Candidate): void => {
    try {
      if (file.depth >= minDepth && !plan.hasQuit) evaluate(file);
    } catch (error) {
      onError(file.path, error);
    }
  };

  // A directory's times are taken before it is read or emptied.
  const waiting: Candidate[] = [];
  const visit = (entry: WalkEntry): boolean => {
    const file = toCandidate(entry);
    if (!contentsFirst) consider(file);
    else waiting.push(file);
    if (file.type !== 'directory') return false;
    const info = contentsFirst || staysOnDevice ? attempt(() => file.info) : undefined;
    return (
      file.depth < maxDepth && !file.isPruned && !plan.hasQuit && !(staysOnDevice && info?.device !== first.info.device)
    );
  };
  const leave = (): void => {
    const file = waiting.pop();
    if (file) consider(file);
  };

  if (visit(first))
    walk(root, {
      follow: follow === 'always',
      ignore: ignore?.rulesFor(root),
      visit,
      leave,
      onError,
      isDone: () => plan.hasQuit,
    });
  leave();
}

function statRoot(root: ByteString, { follow, deletes, context }: Plan): Candidate {
  const isFollowed = follow !== 'never' && !deletes;
  const { type } = isFollowed ? statThroughLink(root) : statPath(root, false);
  const name = baseName(root, context.platform).replace(/^\/+$/, '/');
  return new Candidate({ path: root, name, depth: 0, type }, root, isFollowed);
}
