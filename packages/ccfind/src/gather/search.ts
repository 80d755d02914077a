import type { ByteString } from '@tools/core/bytes';
import { nulListHint } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, hasVanished, ToolError, withHint } from '@tools/core/io';
import { baseName } from '@tools/core/path';
import type { Pool, Runner } from '@tools/core/pool';
import { type FileInfo, statPath, statThroughLink } from '@tools/core/stat';
import { type Child, type FoundEntry, hasNameBrackets, Walker } from '@tools/core/walker';
import type { Plan } from '../plan.ts';
import type { Query } from '../query.ts';
import { Candidate } from './candidate.ts';

/** A directory that comes after its contents. Its times were taken before it was read or emptied. */
interface Deferred {
  readonly entry: FoundEntry;
  readonly root: ByteString;
  readonly info: FileInfo | undefined;
}

/** An operand, or something that a walk from one has come to. */
type Item = ByteString | Child | Deferred;

const BRACKETS_HINT = 'with -delete or -exec, brackets alone are taken literally, not as a glob';

/** The job that puts operands, and all that the plan reaches below them, to the expression. */
export function defineSearch({ plan, evaluate }: Query, pool: Pool, ignore: GitIgnore | undefined): Runner<Item> {
  const { context, follow, minDepth, maxDepth, contentsFirst, staysOnDevice } = plan;
  const onError = (path: ByteString, error: unknown): void => {
    if (!(plan.ignoresRaces && hasVanished(error))) context.report(path, error);
  };
  const walker = new Walker({ follow: follow === 'always', onError });
  const followsOperands = follow !== 'never' && !plan.deletes;
  let lastRoot: { readonly path: ByteString; readonly device: bigint | undefined } | undefined;

  const statRoot = (root: ByteString): FileInfo => (followsOperands ? statThroughLink(root) : statPath(root, false));
  const toCandidate = (entry: FoundEntry, root: ByteString, info?: FileInfo): Candidate =>
    new Candidate(entry, root, entry.depth === 0 ? followsOperands : follow === 'always', info);

  const consider = (file: Candidate): void => {
    try {
      if (file.depth >= minDepth) evaluate(file);
    } catch (error) {
      onError(file.path, error);
    }
  };

  const isOnDevice = (directory: Candidate): boolean => {
    const { root } = directory;
    if (lastRoot?.path !== root) lastRoot = { path: root, device: attempt(() => statRoot(root))?.device };
    return attempt(() => directory.info)?.device === lastRoot.device;
  };

  const visit = (entry: FoundEntry, root: ByteString, enter: () => Child[] | undefined): Item[] | undefined => {
    const file = toCandidate(entry, root);
    const isDirectory = file.type === 'directory';
    if (!contentsFirst || !isDirectory) consider(file);
    if (!isDirectory) return undefined;
    const deferred = contentsFirst && { entry, root, info: attempt(() => file.info) };
    const enters = file.depth < maxDepth && !file.isPruned && !plan.hasQuit && (!staysOnDevice || isOnDevice(file));
    const children = enters ? enter() : undefined;
    return deferred ? [...(children ?? []), deferred] : children;
  };

  const start = (root: ByteString): Item[] | undefined => {
    if (root === '' && plan.rootList) return void context.report(plan.rootList, new ToolError('a name in it is empty'));
    try {
      const name = baseName(root, context.platform).replace(/^\/+$/, '/');
      const entry = { name, type: statRoot(root).type, path: root, depth: 0 };
      return visit(entry, root, () => walker.start(root, ignore?.rulesFor(root)));
    } catch (error) {
      return void context.report(
        root,
        withHint(error, () => hintFor(root, plan)),
      );
    }
  };

  return pool.define<Item>({
    name: 'search',
    step(item) {
      if (typeof item === 'string') return start(item);
      if ('entry' in item) return void consider(toCandidate(item.entry, item.root, item.info));
      const entry = walker.resolve(item);
      return entry && visit(entry, item.parent.root, () => walker.enter(item, entry));
    },
  });
}

function hintFor(missing: ByteString, { rootList, changesFiles, context }: Plan): string | false | undefined {
  if (rootList) return nulListHint(missing);
  return changesFiles && hasNameBrackets(missing, context.platform) && BRACKETS_HINT;
}
