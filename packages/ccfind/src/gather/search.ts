import type { ByteString } from '@tools/core/bytes';
import { memoize } from '@tools/core/cache';
import { nulListHint } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, isNotFound, ToolError, withHint } from '@tools/core/io';
import { baseName } from '@tools/core/path';
import type { Job, TaskResult } from '@tools/core/pool';
import { type FileInfo, statPath, statTargetOrLink } from '@tools/core/stat';
import { hasLiteralBrackets, type PendingEntry, Walker } from '@tools/core/walk';
import type { Plan } from '../plan.ts';
import type { Query } from '../query.ts';
import { Candidate, type Entry } from './candidate.ts';

/**
 * A directory that is evaluated after its contents (`-depth`). `info` is captured beforehand, because reading the
 * directory or deleting its files changes its timestamps.
 */
interface DeferredDirectory {
  readonly entry: Entry;
  readonly root: ByteString;
  readonly info: FileInfo | undefined;
}

/** One unit of work for the thread pool: a starting point, a directory entry, or a directory deferred by `-depth`. */
type Task = ByteString | PendingEntry | DeferredDirectory;

const BRACKETS_HINT = 'with -delete or -exec, a path whose only wildcard is [...] is taken literally';

/** Returns the thread pool job that walks each starting point and evaluates the expression on every file found. */
export function searchJob({ plan, evaluate }: Query, ignore: GitIgnore | undefined): Job<Task> {
  const { context, follow, minDepth, maxDepth, contentsFirst, staysOnDevice } = plan;
  const onError = (path: ByteString, error: unknown): void => {
    if (!(plan.ignoresRaces && isNotFound(error))) context.report(path, error);
  };
  const walker = new Walker({ follow: follow === 'always', ignore, onError });
  const followsOperands = follow !== 'never' && !plan.deletes;

  const statRoot = (root: ByteString): FileInfo => (followsOperands ? statTargetOrLink(root) : statPath(root, false));
  const toCandidate = (entry: Entry, root: ByteString, info?: FileInfo): Candidate =>
    new Candidate(entry, root, entry.depth === 0 ? followsOperands : follow === 'always', info);

  const evaluateFile = (file: Candidate): TaskResult<Task, never> | undefined => {
    try {
      if (file.depth >= minDepth) evaluate(file);
    } catch (error) {
      onError(file.path, error);
    }
    return file.endsSearch ? { stop: true } : undefined;
  };

  const deviceOf = memoize((root: ByteString) => attempt(() => statRoot(root))?.device, { maxSize: 1 });
  const isOnDevice = (directory: Candidate): boolean =>
    attempt(() => directory.info)?.device === deviceOf(directory.root);

  const visit = (entry: Entry, root: ByteString): TaskResult<Task, never> | undefined => {
    const file = toCandidate(entry, root);
    if (file.type !== 'directory') return evaluateFile(file);
    const deferred = contentsFirst && { entry, root, info: attempt(() => file.info) };
    if (!deferred && evaluateFile(file)?.stop) return { stop: true };
    const enters = file.depth < maxDepth && !file.isPruned && (!staysOnDevice || isOnDevice(file));
    const children = enters ? walker.enter(entry) : [];
    return { tasks: deferred ? [...children, deferred] : children };
  };

  const start = (root: ByteString): TaskResult<Task, never> | undefined => {
    if (root === '' && plan.rootList) {
      context.report(plan.rootList, new ToolError('the -files0-from list contains an empty path'));
      return undefined;
    }
    try {
      const name = baseName(root, context.platform).replace(/^\/+$/, '/');
      return visit({ name, type: statRoot(root).type, path: root, depth: 0 }, root);
    } catch (error) {
      const hinted = withHint(error, () => hintFor(root, plan));
      context.report(root, hinted);
      return undefined;
    }
  };

  return {
    name: 'search',
    isSequential: plan.isSequential,
    run(task) {
      if (typeof task === 'string') return start(task);
      if ('entry' in task) return evaluateFile(toCandidate(task.entry, task.root, task.info));
      const entry = walker.resolve(task);
      return entry && visit(entry, task.parent.root);
    },
  };
}

function hintFor(missing: ByteString, { rootList, changesFiles, context }: Plan): string | false | undefined {
  if (rootList) return nulListHint(missing);
  return changesFiles && hasLiteralBrackets(missing, context.platform) && BRACKETS_HINT;
}
