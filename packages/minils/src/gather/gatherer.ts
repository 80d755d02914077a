import { type ByteString, b, type Text } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { GitIgnore } from '@tools/core/git';
import { attempt, withHint } from '@tools/core/io';
import { joinPath, withSingleTrailingSeparator } from '@tools/core/path';
import { wildcard } from '@tools/core/pattern';
import type { Pool } from '@tools/core/pool';
import { TotalSizes } from '@tools/core/sizes';
import { type FileInfo, type FileType, readLink, statIfPresent, statPath } from '@tools/core/stat';
import { type ExpandOptions, expandDirectory, LoopError, readDirectory, type VisitedDirectory } from '@tools/core/walk';
import { DEPTH_HINT } from '../flags.ts';
import type { Settings } from '../settings.ts';
import { type Directory, type Entry, isDots, pathOf } from './entry.ts';
import { resolveLinks, statOperand } from './links.ts';
import { type Needs, needsOf } from './needs.ts';
import { defineParallelStat, expectedMsToStat, MIN_PARALLEL_ENTRIES, type ParallelStat } from './parallel-stat.ts';

/** GNU ls's exit statuses: 1 for a problem inside a directory, 2 for an unreadable operand or a directory loop. */
export const [MINOR_ERROR, SERIOUS_ERROR] = [1, 2];

const DOTS = [b`.`, b`..`];

/** The result of reading one directory. */
export interface Contents {
  readonly visited: VisitedDirectory;
  readonly entries: Entry[];
  /** The names, sorted by byte, when only plain names are printed (`Needs.onlyNames`). `entries` is then empty. */
  readonly bareNames: ByteString[];
  /** Error messages about the entries. They are kept so that they can be printed after the directory's heading. */
  readonly errors: Text[];
}

type OnError = (message: Text) => void;

/** Reads directories and stats files, producing the `Entry` records that the printers format. */
export class Gatherer {
  private readonly totals: TotalSizes | undefined;
  private readonly needs: Needs;
  private readonly expandOptions: ExpandOptions;
  private readonly ignored: ReadonlyArray<(name: ByteString) => boolean>;
  private readonly parallelStat: ParallelStat;

  constructor(
    private readonly settings: Settings,
    private readonly context: Context,
    private readonly pool: Pool,
    ignore: GitIgnore | undefined,
  ) {
    const follow = settings.follow === 'always';
    this.needs = needsOf(settings);
    const sortedMode = this.needs.types ? 'sorted' : 'untyped';
    this.expandOptions = { follow, ignore, mode: settings.sort === 'none' ? 'unsorted' : sortedMode };
    const cacheDepths = { totals: settings.depth, infos: settings.onlyDirectories ? 0 : settings.depth };
    this.totals = settings.totalSize ? new TotalSizes(cacheDepths, context, pool) : undefined;
    this.parallelStat = defineParallelStat(pool, follow);
    this.ignored = settings.ignored.map((pattern) =>
      wildcard(pattern, { utf8: context.locale.utf8, protectsDot: true }),
    );
  }

  /**
   * Stats a command-line operand and returns its entry. Returns undefined if that fails (the error is reported here) or
   * if `--only-dirs` excludes the operand.
   */
  operand(path: ByteString): Entry | undefined {
    try {
      const info = statOperand(path, this.settings.follow);
      if (this.settings.onlyDirectories && info.type !== 'directory') return undefined;
      if (info.type === 'directory' && this.settings.depth > 0 && this.needs.info('file'))
        this.pool.startWorkersFor(expectedMsToStat(info));
      const entry: Entry = { prefix: '', name: path, type: info.type, info };
      this.fillDetails(entry, (message) => this.context.fail(message, MINOR_ERROR));
      return entry;
    } catch (error) {
      const hinted = withHint(error, () => path === this.settings.mistakenDepth && DEPTH_HINT);
      this.context.report(path, hinted, SERIOUS_ERROR);
      return undefined;
    }
  }

  /**
   * Reads a directory, filters its entries and stats those that need it. If the directory is unreadable or is its own
   * ancestor (a symbolic link loop), this reports the error and returns undefined.
   */
  contents(directory: Directory): Contents | undefined {
    const { path, parent } = directory;
    const { platform } = this.context;
    const prefix = joinPath(withSingleTrailingSeparator(path, platform), '', platform);
    const [entries, bareNames, errors]: [Entry[], ByteString[], Text[]] = [[], [], []];
    const add = (name: ByteString, type: FileType): void => {
      if (!this.isListed(name)) return;
      if (this.needs.onlyNames) bareNames.push(name);
      else if (this.mayBeListed(type)) entries.push({ prefix, name, type, info: undefined });
    };
    const dots = this.settings.show === 'all' ? DOTS : [];
    let visited: VisitedDirectory;
    try {
      for (const name of dots) add(name, 'directory');
      visited = expandDirectory(directory, this.expandOptions, add);
    } catch (error) {
      this.context.raiseStatus(!parent || error instanceof LoopError ? SERIOUS_ERROR : MINOR_ERROR);
      this.reportOnce(path, error, (message) => this.context.warn(message));
      return undefined;
    }
    if (dots.length > 0) bareNames.sort();
    const listed = this.statEntries(path, entries, (message) => errors.push(message));
    return { visited, entries: listed, bareNames, errors };
  }

  private isListed(name: ByteString): boolean {
    if (this.settings.show === 'visible' && name.startsWith('.')) return false;
    return this.ignored.length === 0 || !this.ignored.some((matches) => matches(name));
  }

  /**
   * Applies `--only-dirs` before any stat call. An entry of unknown type, or a symbolic link under `-L`, passes for now
   * because only stat can show whether it is a directory.
   */
  private mayBeListed(type: FileType): boolean {
    const { onlyDirectories, follow } = this.settings;
    const mayBeDirectory = type === 'directory' || type === 'unknown' || (type === 'symlink' && follow === 'always');
    return mayBeDirectory || !onlyDirectories;
  }

  private statEntries(directory: ByteString, entries: Entry[], onError: OnError): Entry[] {
    const toStat = filterIfNeeded(entries, ({ type }) => this.needs.info(type));
    if (this.totals) this.reuseInfos(toStat, this.totals);
    else if (toStat.length >= MIN_PARALLEL_ENTRIES) this.parallelStat(toStat);
    for (const entry of toStat) {
      entry.info ??= this.statChild(pathOf(entry), onError);
      this.fillDetails(entry, onError);
    }
    if (!this.needs.types && this.needs.info('unknown')) recoverTypes(directory, entries);
    return this.settings.onlyDirectories ? filterIfNeeded(entries, ({ type }) => type === 'directory') : entries;
  }

  /**
   * Fills in `info` from the lstat calls that `--total-size` already made, to avoid a second call for each file.
   * Symbolic links are skipped under `-L`, which needs the details of the target and not of the link.
   */
  private reuseInfos(entries: readonly Entry[], totals: TotalSizes): void {
    const infos = entries[0] && totals.takeInfos(entries[0].prefix);
    for (const entry of entries) {
      const info = infos?.get(entry.name);
      if (info?.type !== 'symlink' || this.settings.follow !== 'always') entry.info = info;
    }
  }

  private statChild(path: ByteString, onError: OnError): FileInfo | undefined {
    try {
      return statPath(path, this.settings.follow === 'always');
    } catch (error) {
      this.reportOnce(path, error, onError);
      return undefined;
    }
  }

  /** Fills in the fields that depend on an entry's stat result: type, total size, absolute path and link target. */
  private fillDetails(entry: Entry, onError: OnError): void {
    const { info } = entry;
    entry.type = info?.type ?? entry.type;
    if (this.totals && info?.type === 'directory') entry.totalSize = totalSizeOf(entry, this.totals, onError);
    if (this.settings.hyperlinkHost !== undefined)
      entry.absolutePath = resolveLinks(pathOf(entry), this.context.platform);
    if (info?.type !== 'symlink' || !this.needs.linkTargets) return;
    const path = pathOf(entry);
    try {
      const target = readLink(path);
      entry.link = { target, info: this.needs.linkTargetInfo ? statIfPresent(path, true) : undefined };
    } catch (error) {
      onError(this.context.errorMessage(path, error));
    }
  }

  /** Reports an error for `path`, unless `--total-size` already reported one for it while summing. */
  private reportOnce(path: ByteString, error: unknown, onError: OnError): void {
    const message = this.context.errorMessage(path, error);
    if (this.totals) this.totals.reportOnce(path, message, onError);
    else onError(message);
  }
}

function totalSizeOf(entry: Entry, totals: TotalSizes, onError: OnError): number | null {
  if (!isDots(entry)) return totals.of(pathOf(entry), onError);
  return entry.name === '.' ? totals.of(entry.prefix, onError) : null;
}

/** Filters `items`, but returns the original array if every item passes. That is common, and avoids a large copy. */
function filterIfNeeded<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.every(test) ? items : items.filter(test);
}

/**
 * Sets the type of each entry whose stat failed, by reading the directory again with file types. The long format shows
 * an entry's type letter even when everything else is unknown (`d?????????`).
 */
function recoverTypes(directory: ByteString, entries: readonly Entry[]): void {
  const failed = entries.filter(({ info }) => !info);
  if (failed.length === 0) return;
  const types = new Map<ByteString, FileType>();
  attempt(() => readDirectory(directory, 'unsorted', (name, type) => types.set(name, type)));
  for (const entry of failed) entry.type = types.get(entry.name) ?? entry.type;
}
