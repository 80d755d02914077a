import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { type GitIgnore, gitIgnoreIf, Repositories } from '@tools/core/git';
import type { Pool, TaskResult } from '@tools/core/pool';
import { createOwners } from '@tools/core/stat';
import type { VisitedDirectory } from '@tools/core/walk';
import { type Directory, type Entry, isDots, pathOf } from './gather/entry.ts';
import { Gatherer, MINOR_ERROR } from './gather/gatherer.ts';
import { GitStatuses, type StatusLookup } from './gather/git-status.ts';
import { diredPrinter } from './print/dired-printer.ts';
import { formatsFor } from './print/formats.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Names } from './print/names.ts';
import type { Printer } from './print/printer.ts';
import { type PrintContext, writeNames } from './print/rows.ts';
import { textPrinter } from './print/text-printer.ts';
import { alignsTree, sizeOfRows, treePrinter } from './print/tree-printer.ts';
import type { Settings } from './settings.ts';
import { sorterFor, sortNames } from './sort.ts';
import { addSummary, type Summary, summarize } from './summary.ts';

/** What the main thread gets back after a directory is listed: its `--dired` offsets and its `--summary` counts. */
interface DirectoryResult {
  readonly measure: unknown;
  readonly summary: Summary | undefined;
}

/**
 * Defines the thread pool job that reads, sorts and prints one directory. The main thread and every worker call this.
 * Returns a function that lists the given operands, and their subdirectories if the listing is recursive.
 */
export function defineListing(
  settings: Settings,
  context: Context,
  pool: Pool,
  ignore: GitIgnore | undefined = gitIgnoreIf(settings.gitIgnore, context),
): (paths: readonly ByteString[]) => void {
  const { locale, platform, stdout: output } = context;
  const gatherer = new Gatherer(settings, context, pool, ignore);
  const showsGit = settings.columns.includes('git');
  const statuses = showsGit ? new GitStatuses(ignore?.repositories ?? new Repositories(context)) : undefined;
  const names = new Names(settings, context);
  const sort = sorterFor(settings, names, locale);
  const formats = formatsFor(settings, context);
  const printer = printerFor({ settings, formats, names, output, platform, owners: createOwners(platform) }, context);

  const isEntered = (entry: Entry, depth: number): boolean =>
    entry.type === 'directory' && depth < settings.depth && !isDots(entry);
  const toEnter = (entries: readonly Entry[], parent?: VisitedDirectory, git?: StatusLookup): Directory[] => {
    const directories: Directory[] = [];
    for (const entry of entries) {
      if (!isEntered(entry, parent ? parent.depth + 1 : 0)) continue;
      const { name, absolutePath } = entry;
      directories.push({ name, path: pathOf(entry), absolutePath, parent, statuses: git?.share() });
    }
    return directories;
  };

  const run = (directory: Directory): TaskResult<Directory, DirectoryResult> | undefined => {
    const contents = gatherer.contents(directory);
    if (!contents) {
      printer.skipDirectory?.(directory);
      return undefined;
    }
    const entries = sort(contents.entries);
    printer.startDirectory?.(directory);
    const git = statuses?.within(directory.path, directory.statuses);
    for (const message of contents.errors) context.fail(message, MINOR_ERROR);
    if (git) for (const entry of entries) entry.git = git.of(entry.name);
    const tasks = toEnter(entries, contents.visited, git);
    writeNames(sortNames(contents.bareNames, locale), settings.lineEnd, output);
    printer.contents(entries, directory, tasks);
    const measure = printer.measure?.(entries, directory);
    const summary = settings.summary ? summarize(entries) : undefined;
    return { value: measure || summary ? { measure, summary } : undefined, tasks, size: sizeOfRows(tasks) };
  };
  const listEach = pool.define({ name: 'directories', run, isSequential: settings.totalSize || alignsTree(settings) });

  const toOperand = (path: ByteString): Entry[] => {
    const entry = gatherer.operand(path);
    if (!entry) return [];
    const isDirectory = entry.type === 'directory';
    entry.git =
      isDirectory && settings.depth === 0 ? statuses?.ofDirectoryOperand(path) : statuses?.of(path, isDirectory);
    return [entry];
  };

  return (paths) => {
    const operands = sort(paths.flatMap(toOperand));
    const files = operands.filter((entry) => !isEntered(entry, 0));
    const total = summarize(files);
    const directories = toEnter(operands);
    printer.operands(files, operands, directories);
    listEach(directories, {
      commit({ measure, summary }) {
        printer.commit?.(measure);
        if (summary) addSummary(total, summary);
      },
    });
    printer.end(settings.summary ? total : undefined);
  };
}

function printerFor(printContext: PrintContext, context: Context): Printer {
  const { jsonStyle, tree, dired } = printContext.settings;
  if (dired) return diredPrinter(printContext, context);
  if (jsonStyle) return jsonPrinter(jsonStyle, printContext);
  return tree ? treePrinter(printContext) : textPrinter(printContext);
}
