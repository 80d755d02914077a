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
import { defineSharedStat, expectedMsToStat, MIN_SHARED, type SharedStat } from './shared-stat.ts';

export const [MINOR_ERROR, SERIOUS_ERROR] = [1, 2];

const DOTS = [b`.`, b`..`];

/** A directory that has been read. */
export interface Contents {
  readonly level: VisitedDirectory;
  readonly entries: Entry[];
  /** In the place of entries, if bare names are all that is printed. They are in byte order. */
  readonly bareNames: ByteString[];
  /** Messages about the entries, which belong under the directory's heading. */
  readonly errors: Text[];
}

type OnError = (message: Text) => void;

/** Does all of the listing's file I/O. */
export class Gatherer {
  private readonly totals: TotalSizes | undefined;
  private readonly needs: Needs;
  private readonly expanding: ExpandOptions;
  private readonly ignored: ReadonlyArray<(name: ByteString) => boolean>;
  private readonly sharedStat: SharedStat;

  constructor(
    private readonly settings: Settings,
    private readonly context: Context,
    private readonly pool: Pool,
    ignore: GitIgnore | undefined,
  ) {
    const follow = settings.follow === 'always';
    this.needs = needsOf(settings);
    const sortedMode = this.needs.types ? 'sorted' : 'untyped';
    this.expanding = { follow, ignore, mode: settings.sort === 'none' ? 'unsorted' : sortedMode };
    const levels = { totals: settings.depth, infos: settings.onlyDirectories ? 0 : settings.depth };
    this.totals = settings.totalSize ? new TotalSizes(levels, context, pool) : undefined;
    this.sharedStat = defineSharedStat(pool, follow);
    this.ignored = settings.ignored.map((pattern) =>
      wildcard(pattern, { utf8: context.locale.utf8, protectsDot: true }),
    );
  }

  /** Undefined after an error, which is reported, or if the operand is not to be listed. */
  operand(path: ByteString): Entry | undefined {
    try {
      const info = statOperand(path, this.settings.follow);
      if (this.settings.onlyDirectories && info.type !== 'directory') return undefined;
      if (info.type === 'directory' && this.settings.depth > 0 && this.needs.info('file'))
        this.pool.startWorkersFor(expectedMsToStat(info));
      const entry: Entry = { prefix: '', name: path, type: info.type, info };
      this.complete(entry, (message) => this.context.fail(message, MINOR_ERROR));
      return entry;
    } catch (error) {
      const hinted = withHint(error, () => path === this.settings.strayDepth && DEPTH_HINT);
      this.context.report(path, hinted, SERIOUS_ERROR);
      return undefined;
    }
  }

  /** Undefined if the directory cannot be read, or contains itself. That is reported. */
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
    let level: VisitedDirectory;
    try {
      for (const name of dots) add(name, 'directory');
      level = expandDirectory(directory, this.expanding, add);
    } catch (error) {
      this.context.raiseStatus(!parent || error instanceof LoopError ? SERIOUS_ERROR : MINOR_ERROR);
      this.reportOnce(path, error, (message) => this.context.warn(message));
      return undefined;
    }
    if (dots.length > 0) bareNames.sort();
    const examined = this.statEntries(path, entries, (message) => errors.push(message));
    return { level, entries: examined, bareNames, errors };
  }

  private isListed(name: ByteString): boolean {
    if (this.settings.show === 'visible' && name.startsWith('.')) return false;
    return this.ignored.length === 0 || !this.ignored.some((matches) => matches(name));
  }

  /** A link that is followed, or an entry of unknown type, has to be examined first. */
  private mayBeListed(type: FileType): boolean {
    const { onlyDirectories, follow } = this.settings;
    const mayBeDirectory = type === 'directory' || type === 'unknown' || (type === 'symlink' && follow === 'always');
    return mayBeDirectory || !onlyDirectories;
  }

  private statEntries(directory: ByteString, entries: Entry[], onError: OnError): Entry[] {
    const examined = where(entries, ({ type }) => this.needs.info(type));
    if (this.totals) this.reuseInfos(examined, this.totals);
    else if (examined.length >= MIN_SHARED) this.sharedStat(examined);
    for (const entry of examined) {
      entry.info ??= this.statChild(pathOf(entry), onError);
      this.complete(entry, onError);
    }
    if (!this.needs.types && this.needs.info('unknown')) recoverTypes(directory, entries);
    return this.settings.onlyDirectories ? where(entries, ({ type }) => type === 'directory') : entries;
  }

  /** The files have been examined for their sum, but with no link followed. */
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

  /** Fills in what follows from an entry's `info`. */
  private complete(entry: Entry, onError: OnError): void {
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

  /** Adding up the sizes may have met the same error already. */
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

/** A filter that makes no copy of a large directory if all of it passes, as it mostly does. */
function where<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return items.every(test) ? items : items.filter(test);
}

/** An entry that cannot be examined still shows its type, which only its directory can tell. */
function recoverTypes(directory: ByteString, entries: readonly Entry[]): void {
  const unexamined = entries.filter(({ info }) => !info);
  if (unexamined.length === 0) return;
  const types = new Map<ByteString, FileType>();
  attempt(() => readDirectory(directory, 'unsorted', (name, type) => types.set(name, type)));
  for (const entry of unexamined) entry.type = types.get(entry.name) ?? entry.type;
}
