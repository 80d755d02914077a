import { type ByteString, b, toText } from '@tools/core/bytes';
import { type Context, parseEncoding, textSource } from '@tools/core/cli';
import { attempt, type Encoding, errorCode, type Input, ToolError } from '@tools/core/io';
import type { Pool, TaskResult } from '@tools/core/pool';
import { sameFileTest, statTypeAndSize } from '@tools/core/stat';
import { sanitize } from '@tools/core/text';
import { RunawayError } from '../match/time-limit.ts';
import type { SearchedFile } from '../print/printer.ts';
import { allowsRanges, defineRangeSearch, type RangeSearch } from './range-searcher.ts';
import { Search, type SearchComponents } from './search.ts';
import { NO_MATCHES, type SearchResult } from './search-result.ts';
import { lacksNeedles } from './small-file-prefilter.ts';

/** The pool task's result for one file. Its `value` is true if a line was selected, and `stop` ends the whole run. */
type FileResult = TaskResult<never, true> | undefined;

/** Opens and searches one file at a time, and prints the per-file output: the count, the name, warnings and errors. */
export class FileSearcher {
  private readonly searchRanges: RangeSearch | undefined;
  private readonly encoding: Encoding | undefined;
  private readonly isOutput: (fd: number) => boolean;
  private allowsPrefilter: boolean | undefined;
  private previousFileMatched = false;

  constructor(
    private readonly components: SearchComponents,
    private readonly context: Context,
    pool: Pool,
  ) {
    this.searchRanges = allowsRanges(components.settings) ? defineRangeSearch(components, pool) : undefined;
    this.encoding = parseEncoding(components.settings.encoding);
    this.isOutput = sameFileTest(context.stdout.fd);
  }

  searchFile(path: ByteString, isRegular: boolean, isOneOfMany: boolean): FileResult {
    const { settings, printer } = this.components;
    const name = path === '-' ? (settings.label ?? b`(standard input)`) : path;
    const isStandardInput = path === '-' && settings.label === undefined;
    let result: FileResult;
    const search = (input: Input): void => {
      const stats = settings.initialTab ? input.stat() : undefined;
      const file = { name, isStandardInput, isOneOfMany, size: stats?.isFile() ? stats.size : undefined };
      printer.startFile(file);
      const found = this.search(file, input);
      this.finishFile(name, found);
      if (found.count > 0) result = { value: true, stop: settings.report === 'nothing' };
    };
    const onError = (error: unknown): void => {
      this.reportError(name, error);
      // As in GNU grep, a directory is reported as an error and also treated as an empty file, so -c prints 0.
      if (errorCode(error) === 'EISDIR') this.finishFile(name, NO_MATCHES);
      // The pattern timed out and would probably do so in other files, so skip the remaining files.
      if (error instanceof RunawayError) result = { stop: true };
    };
    this.context.withInput(path, search, { isRegular, onError });
    return result;
  }

  /**
   * Searches a regular file found by the directory walk. A quick prefilter first rules out most files with no match.
   */
  searchFoundFile(path: ByteString): FileResult {
    const { components } = this;
    const { report } = components.settings;
    this.allowsPrefilter ??= this.canPrefilter();
    // A file that passes the prefilter is read twice. Matching files tend to be next to each other, so skip the
    // prefilter if the previous file matched.
    if (this.previousFileMatched || !this.allowsPrefilter || !lacksNeedles(path, components))
      return this.searchFile(path, true, true);
    if (report === 'count' || report === 'without') {
      components.printer.startFile({ name: path, isStandardInput: false, isOneOfMany: true, size: undefined });
      this.finishFile(path, NO_MATCHES);
    }
    return undefined;
  }

  reportError(path: ByteString, error: unknown): void {
    const message = this.context.errorMessage(path, error);
    if (this.components.settings.hidesFileErrors && !(error instanceof RunawayError)) this.context.raiseStatus();
    else this.context.fail(message);
  }

  private canPrefilter(): boolean {
    const { inverts, encoding } = this.components.settings;
    // In `ccgrep -r x . >out`, the directory walk finds `out`. Searching the output file must give an error, but the
    // prefilter would skip that file silently. So do not prefilter if standard output may be a regular file.
    const outputMayBeFile = (): boolean =>
      (attempt(() => statTypeAndSize(this.context.stdout.fd).type) ?? 'file') === 'file';
    return !inverts && !encoding && !(this.couldReadOwnOutput && outputMayBeFile());
  }

  private get couldReadOwnOutput(): boolean {
    const { report, maxCount } = this.components.settings;
    return report === 'lines' && maxCount > 1;
  }

  private search(file: SearchedFile, input: Input): SearchResult {
    const { components, searchRanges, encoding } = this;
    const { maxCount, binaryFiles, hidesFileErrors, lineEnd } = components.settings;
    if (maxCount === 0) return NO_MATCHES;
    if (this.couldReadOwnOutput && this.isOutput(input.fd))
      throw new ToolError('is also the output file, so it is not searched');

    const refusesBinary = binaryFiles === 'without-match' && lineEnd === '\n';
    const skipsNotice = !encoding && (hidesFileErrors || binaryFiles === 'without-match');
    const source = skipsNotice ? input : textSource(this.context, file.name, input, encoding, { refusesBinary });
    if (searchRanges) return searchRanges(input, source, file);
    const result = new Search(components).run(source);
    if (result.count === maxCount && !encoding)
      input.seekForNextReader(Math.min(0, result.selectedEnd - result.bytesRead));
    return result;
  }

  private finishFile(name: ByteString, { count, hasSuppressedLine, decodeError }: SearchResult): void {
    const { settings, printer } = this.components;
    const { report, binaryFiles, utf8 } = settings;
    this.previousFileMatched = count > 0;
    if (hasSuppressedLine && binaryFiles === 'binary')
      this.context.warn(`${toText(sanitize(name, 'quote', utf8))}: binary file matches`);
    if (report === 'count') printer.count(count);
    // -l lists files with a match, and -L those without. -L leaves out a file whose decoding failed, because the unread
    // part might contain a match.
    if (count > 0 ? report === 'with' : report === 'without' && !decodeError) printer.name();
    if (decodeError) this.reportError(name, decodeError);
  }
}
