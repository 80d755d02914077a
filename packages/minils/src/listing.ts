import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { type GitIgnore, gitIgnoreIf, Repositories } from '@tools/core/git';
import type { Pool, Result } from '@tools/core/pool';
import { ownersOn } from '@tools/core/stat';
import type { Level } from '@tools/core/walk';
import { type Directory, type Entry, isDots, pathOf } from './gather/entry.ts';
import { type Contents, Gatherer, MINOR_ERROR, sizeInMemory } from './gather/gatherer.ts';
import { GitStatuses } from './gather/git-status.ts';
import { diredPrinter } from './print/dired-printer.ts';
import { formatsFor } from './print/formats.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { Names } from './print/names.ts';
import type { Printer } from './print/printer.ts';
import { type PrintContext, writeNames } from './print/rows.ts';
import { textPrinter } from './print/text-printer.ts';
import { treePrinter } from './print/tree-printer.ts';
import type { Settings } from './settings.ts';
import { sorterFor, sortNames } from './sort.ts';
import { addSummary, type Summary, summarize } from './summary.ts';

/** Defines the job that lists a directory. Returns what lists some operands, and all that is to be listed below them. */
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
  const printer = printerFor({ settings, formats, names, output, platform, owners: ownersOn(platform) }, context);
  // A tree's branches and the offsets of --dired run on from one directory into the next, and only the main thread runs git.
  const printsAtCommit = settings.tree || settings.dired || showsGit;

  const isEntered = (entry: Entry, depth: number): boolean =>
    entry.type === 'directory' && depth < settings.depth && !isDots(entry);
  const toEnter = (entries: readonly Entry[], parent?: Level): Directory[] => {
    const directories: Directory[] = [];
    for (const entry of entries) {
      if (!isEntered(entry, parent ? parent.depth + 1 : 0)) continue;
      directories.push({ name: entry.name, path: pathOf(entry), absolutePath: entry.absolutePath, parent });
    }
    return directories;
  };

  const print = ({ directory, level, entries, bareNames, errors }: Contents): void => {
    printer.startDirectory(directory, level.depth);
    const statusOf = statuses?.within(directory.path);
    for (const message of errors) context.fail(message, MINOR_ERROR);
    if (statusOf) for (const entry of entries) entry.git = statusOf(entry.name);
    if (bareNames.length > 0) writeNames(sortNames(bareNames, locale), settings.lineEnd, output);
    else printer.contents(entries);
  };

  const run = (directory: Directory): Result<Directory, Contents | Summary> | undefined => {
    const contents = gatherer.contents(directory);
    if (!contents) return undefined;
    contents.entries = sort(contents.entries);
    const tasks = toEnter(contents.entries, contents.level);
    if (printsAtCommit) return { value: contents, valueSize: sizeInMemory(contents), tasks };
    print(contents);
    return { value: settings.summary ? summarize(contents.entries) : undefined, tasks };
  };
  // Passing entries between threads costs more than a second core saves, so --tree uses workers only with --jobs.
  const isSequential = settings.totalSize || (settings.tree && settings.jobs === undefined);
  const listEach = pool.define({ name: 'directories', run, isSequential });

  const toOperand = (path: ByteString): Entry[] => {
    const entry = gatherer.operand(path);
    if (!entry) return [];
    const isDirectory = entry.type === 'directory';
    entry.git = isDirectory && settings.depth === 0 ? statuses?.ofWhole(path) : statuses?.of(path, isDirectory);
    return [entry];
  };

  return (paths) => {
    const operands = sort(paths.flatMap(toOperand));
    const files = operands.filter((entry) => !isEntered(entry, 0));
    const total = summarize(files);
    printer.operands(files, operands);
    listEach(toEnter(operands), {
      commit(value) {
        if ('entries' in value) print(value);
        addSummary(total, 'entries' in value ? summarize(value.entries) : value);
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
