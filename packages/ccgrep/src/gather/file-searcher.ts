import { type ByteString, b, toText } from '@tools/core/bytes';
import { type Context, parseEncoding, textSource } from '@tools/core/cli';
import { attempt, type Encoding, errorCode, type Input, ToolError } from '@tools/core/io';
import type { Pool, TaskResult } from '@tools/core/pool';
import { sameFileTest, statTypeAndSize } from '@tools/core/stat';
import { sanitize } from '@tools/core/text';
import { RunawayError } from '../match/time-limit.ts';
import type { SearchedFile } from '../print/printer.ts';
import { allowsRanges, defineRangeSearch, type RangeSearch } from './range-searcher.ts';
import { Search, type SearchTools } from './search.ts';
import { NO_MATCHES, type SearchResult } from './search-result.ts';
import { lacksNeedles } from './skimmer.ts';

/** The value is true if a line was selected. */
type FileResult = TaskResult<never, true> | undefined;

/** Opens each file, has it searched, and says what is to be said of it as a whole. */
export class FileSearcher {
  private readonly searchRanges: RangeSearch | undefined;
  private readonly encoding: Encoding | undefined;
  private readonly isOutput: (fd: number) => boolean;
  private allowsSkimming: boolean | undefined;
  private hasLastMatched = false;

  constructor(
    private readonly tools: SearchTools,
    private readonly context: Context,
    pool: Pool,
  ) {
    this.searchRanges = allowsRanges(tools.settings) ? defineRangeSearch(tools, pool) : undefined;
    this.encoding = parseEncoding(tools.settings.encoding);
    this.isOutput = sameFileTest(context.stdout.fd);
  }

  file(path: ByteString, isRegular: boolean, isOneOfMany: boolean): FileResult {
    const { settings, printer } = this.tools;
    const name = path === '-' ? (settings.label ?? b`(standard input)`) : path;
    const isStandardInput = path === '-' && settings.label === undefined;
    let result: FileResult;
    const search = (input: Input): void => {
      const stats = settings.initialTab ? input.stat() : undefined;
      const file = { name, isStandardInput, isOneOfMany, size: stats?.isFile() ? stats.size : undefined };
      printer.startFile(file);
      const found = this.search(file, input);
      this.conclude(name, found);
      if (found.count > 0) result = { value: true, stop: settings.report === 'nothing' };
    };
    const onError = (error: unknown): void => {
      this.report(name, error);
      // As in GNU, a directory counts as empty beside its error.
      if (errorCode(error) === 'EISDIR') this.conclude(name, NO_MATCHES);
      // A pattern that has timed out would take as long again in each file.
      if (error instanceof RunawayError) result = { stop: true };
    };
    this.context.withInput(path, search, { isRegular, onError });
    return result;
  }

  /** A regular file that a walk has come to. */
  found(path: ByteString): FileResult {
    const { tools } = this;
    const { report } = tools.settings;
    this.allowsSkimming ??= this.canSkim();
    // Matches come in runs, and a file that is skimmed in vain is read twice.
    if (this.hasLastMatched || !this.allowsSkimming || !lacksNeedles(path, tools)) return this.file(path, true, true);
    if (report === 'count' || report === 'without') {
      tools.printer.startFile({ name: path, isStandardInput: false, isOneOfMany: true, size: undefined });
      this.conclude(path, NO_MATCHES);
    }
    return undefined;
  }

  report(path: ByteString, error: unknown): void {
    const message = this.context.errorMessage(path, error);
    if (this.tools.settings.hidesFileErrors && !(error instanceof RunawayError)) this.context.raiseStatus();
    else this.context.fail(message);
  }

  private canSkim(): boolean {
    const { inverts, encoding } = this.tools.settings;
    // The file that is written to has to be refused, whatever it holds.
    const mayMeetOutput = (): boolean =>
      (attempt(() => statTypeAndSize(this.context.stdout.fd).type) ?? 'file') === 'file';
    return !inverts && !encoding && !(this.couldReadOwnOutput && mayMeetOutput());
  }

  private get couldReadOwnOutput(): boolean {
    const { report, maxCount } = this.tools.settings;
    return report === 'lines' && maxCount > 1;
  }

  private search(file: SearchedFile, input: Input): SearchResult {
    const { tools, searchRanges, encoding } = this;
    const { maxCount, binaryFiles, hidesFileErrors, lineEnd } = tools.settings;
    if (maxCount === 0) return NO_MATCHES;
    if (this.couldReadOwnOutput && this.isOutput(input.fd)) throw new ToolError('is the output too');

    const refusesBinary = binaryFiles === 'without-match' && lineEnd === '\n';
    const skipsNotice = !encoding && (hidesFileErrors || binaryFiles === 'without-match');
    const source = skipsNotice ? input : textSource(this.context, file.name, input, encoding, { refusesBinary });
    if (searchRanges) return searchRanges(input, source, file);
    const result = new Search(tools).run(source);
    if (result.count === maxCount && !encoding)
      input.seekForNextReader(Math.min(0, result.selectedEnd - result.bytesRead));
    return result;
  }

  private conclude(name: ByteString, { count, withheld, decodeError }: SearchResult): void {
    const { settings, printer } = this.tools;
    const { report, binaryFiles, utf8 } = settings;
    this.hasLastMatched = count > 0;
    if (withheld && binaryFiles === 'binary')
      this.context.warn(`${toText(sanitize(name, 'quote', utf8))}: binary file matches`);
    if (report === 'count') printer.count(count);
    // A file that was not read to its end may have a match after all.
    if (count > 0 ? report === 'with' : report === 'without' && !decodeError) printer.name();
    if (decodeError) this.report(name, decodeError);
  }
}
