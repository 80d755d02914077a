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
  /**
   * `implied` means that no file was named, so the operand is the current directory (with -r) or standard input.
   * Otherwise the role says whether there are other operands, which makes file names appear in the output.
   */
  readonly role: 'implied' | 'only' | 'one-of-many';
}

type Task = Operand | PendingEntry;

/** Creates the thread pool job that searches each operand and, with -r, walks the directories below it. */
export function fileJob(
  settings: Settings,
  searcher: FileSearcher,
  context: Context,
  ignore: GitIgnore | undefined,
): Job<Task, true> {
  const filter = filterOf(settings, context);
  const includes = foundFileTest(settings, filter);
  const walker = new Walker({
    follow: settings.followsLinks,
    ignore,
    onError(path, error) {
      if (!(error instanceof LoopError)) searcher.reportError(path, error);
      else if (!settings.hidesFileErrors) context.warn(`${context.quote(path)}: ${error.message}`);
    },
  });

  const searchChild = (child: PendingEntry): TaskResult<Task, true> | undefined => {
    const entry = walker.resolve(child);
    if (!entry || !includes(entry)) return undefined;
    if (entry.type === 'directory') return { tasks: walker.enter(entry) };
    const path = asFileName(entry.path);
    return entry.type === 'file' ? searcher.searchFoundFile(path) : searcher.searchFile(path, false, true);
  };

  const searchBelow = (directory: ByteString): TaskResult<Task, true> => ({
    tasks: walker.enter({ path: withSingleTrailingSeparator(directory, context.platform) }),
  });

  const searchOperand = ({ path, role }: Operand): TaskResult<Task, true> | undefined => {
    if (role === 'implied' && path !== '-') return searchBelow(path);
    const type = path === '-' ? undefined : statIfPresent(path, true)?.type;
    const action = type && actionWhenNamed(type, settings);
    if (type && (action === 'skip' || !filter({ path }, type === 'directory'))) return undefined;
    return action === 'recurse'
      ? searchBelow(path)
      : searcher.searchFile(path, type === 'file', role === 'one-of-many');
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

/**
 * Returns a predicate that says whether the directory walk should search a file, or enter a directory, that it finds.
 */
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

/**
 * Returns whether to read a device, pipe, socket or symbolic link found by the directory walk. With -R the walk has
 * already resolved links, so any link left is broken, and reading it reports the error.
 */
function isReadWhenFound(type: FileType, { devices, followsLinks }: Settings): boolean {
  return type === 'symlink' || devices === undefined ? followsLinks : devices === 'read';
}
