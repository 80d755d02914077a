import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { asFileName, withSingleTrailingSeparator } from '@tools/core/path';
import { grepGlobs, type NameFilter, nameFilter } from '@tools/core/pattern';
import type { Job, TaskResult } from '@tools/core/pool';
import { type FileType, statIfPresent } from '@tools/core/stat';
import {
  expandGlobs,
  LoopError,
  type PendingEntry,
  type Visit,
  Walker,
  type WalkRules,
  withoutOverlaps,
} from '@tools/core/walk';
import type { Settings } from '../settings.ts';
import type { FileSearcher } from './file-searcher.ts';

export interface Operand {
  readonly path: ByteString;
  /** `implied` is the current directory or standard input, where none is named. */
  readonly role: 'implied' | 'only' | 'one-of-many';
}

type Task = Operand | PendingEntry;

/** The job that walks the operands, and has each file searched. */
export function fileJob(
  settings: Settings,
  searcher: FileSearcher,
  context: Context,
  ignore: GitIgnore | undefined,
): Job<Task, true> {
  const filter = filterOf(settings, context);
  const takes = foundFileTest(settings, filter);
  const walker = new Walker({
    follow: settings.followsLinks,
    ignore,
    onError(path, error) {
      if (!(error instanceof LoopError)) searcher.report(path, error);
      else if (!settings.hidesFileErrors) context.warn(`${context.quote(path)}: ${error.message}`);
    },
  });

  const searchChild = (child: PendingEntry): TaskResult<Task, true> | undefined => {
    const entry = walker.resolve(child);
    if (!entry || !takes(entry)) return undefined;
    if (entry.type === 'directory') return { tasks: walker.enter(entry) };
    const path = asFileName(entry.path);
    return entry.type === 'file' ? searcher.found(path) : searcher.file(path, false, true);
  };

  const searchBelow = (directory: ByteString): TaskResult<Task, true> => ({
    tasks: walker.enter({ path: withSingleTrailingSeparator(directory, context.platform) }),
  });

  const searchOperand = ({ path, role }: Operand): TaskResult<Task, true> | undefined => {
    if (role === 'implied' && path !== '-') return searchBelow(path);
    const type = path === '-' ? undefined : statIfPresent(path, true)?.type;
    const action = type && actionWhenNamed(type, settings);
    if (type && (action === 'skip' || !filter({ path }, type === 'directory'))) return undefined;
    return action === 'recurse' ? searchBelow(path) : searcher.file(path, type === 'file', role === 'one-of-many');
  };

  return { name: 'files', run: (task) => ('parent' in task ? searchChild(task) : searchOperand(task)) };
}

export function findOperands(settings: Settings, context: Context, ignore?: GitIgnore): Operand[] {
  const { files, directories, followsLinks } = settings;
  if (files.length === 0) return [{ path: directories === 'recurse' ? '' : '-', role: 'implied' }];
  const expansions = files.map((file) => expandGlobs([file], context, { ignore }));
  const role = expansions.flat().length > 1 ? 'one-of-many' : 'only';
  const operands = expansions.map((paths) => paths.map((path): Operand => ({ path, role })));
  if (directories !== 'recurse' || role === 'only') return operands.flat();

  const filter = filterOf(settings, context);
  const rules: WalkRules = {
    follow: followsLinks,
    ignore,
    isWalked: (path) => filter({ path }, true),
    includes: foundFileTest(settings, filter),
  };
  return operands.flatMap((matches) => withoutOverlaps(matches, rules));
}

function filterOf({ nameRules, utf8 }: Settings, { platform }: Context): NameFilter {
  return nameFilter(nameRules, grepGlobs(utf8, platform));
}

/** Makes the test of whether a walk searches a file, or enters a directory, that it has found. */
function foundFileTest(settings: Settings, filter: NameFilter): Visit {
  return (entry) => {
    const { type } = entry;
    const isReadable = type === 'file' || type === 'directory' || isReadWhenFound(type, settings);
    return isReadable && filter(entry, type === 'directory');
  };
}

function actionWhenNamed(type: FileType, { directories, devices = 'read' }: Settings): Settings['directories'] {
  if (type === 'file') return 'read';
  return type === 'directory' ? directories : devices;
}

/** With -R, a link that is still a link is broken, and reading it gives the error. */
function isReadWhenFound(type: FileType, { devices, followsLinks }: Settings): boolean {
  return type === 'symlink' || devices === undefined ? followsLinks : devices === 'read';
}
