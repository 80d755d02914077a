import { type ByteString, b, toText } from '@tools/core/bytes';
import { type Context, textSource } from '@tools/core/cli';
import { errorCode, type Input, ToolError, WriteError } from '@tools/core/io';
import { isSameFile } from '@tools/core/stat';
import { printable } from '@tools/core/text';
import type { Matcher } from '../match/matcher.ts';
import type { Printer } from '../print/printer.ts';
import type { Settings } from '../settings.ts';
import type { FileHandler } from './files.ts';
import { NO_MATCHES, Search, type SearchResult } from './search.ts';

const ERROR_STATUS = 2;

/** Opens each file, has it searched, and says what is to be said of it as a whole. */
export class FileSearcher implements FileHandler {
  hasSelected = false;

  constructor(
    private readonly settings: Settings,
    private readonly matcher: Matcher,
    private readonly printer: Printer,
    private readonly context: Context,
  ) {}

  file(path: ByteString, isOneOfMany: boolean): boolean {
    const { label, report } = this.settings;
    const name = path === '-' ? (label ?? b`(standard input)`) : path;
    const isStandardInput = path === '-' && label === undefined;
    const search = (input: Input): void => {
      const size = (): number | undefined => (input.stat().isFile() ? input.stat().size : undefined);
      this.printer.startFile({ name, isStandardInput, isOneOfMany, size });
      this.conclude(name, this.search(name, input));
    };
    this.context.withInput(path, search, (error) => {
      this.onError(name, error);
      // As in GNU, a directory counts as empty beside its error.
      if (errorCode(error) === 'EISDIR') this.conclude(name, NO_MATCHES);
    });
    return !(this.hasSelected && report === 'nothing');
  }

  onError(path: ByteString, error: unknown): void {
    if (this.settings.hidesFileErrors && !(error instanceof WriteError)) this.context.status = ERROR_STATUS;
    else this.context.report(path, error);
  }

  private search(name: ByteString, input: Input): SearchResult {
    const { settings, context } = this;
    const { report, maxCount, encoding, binaryFiles, hidesFileErrors } = settings;
    if (maxCount === 0) return NO_MATCHES;
    if (report === 'lines' && maxCount > 1 && isSameFile(input.fd, context.stdout.fd))
      throw new ToolError('is the output too');

    const skipsNotice = !encoding && (hidesFileErrors || binaryFiles === 'without-match');
    const source = skipsNotice ? input : textSource(context, name, input, encoding);
    const result = new Search(settings, this.matcher, this.printer).run(source);
    if (result.count === maxCount && !encoding) input.seekForNextReader(-result.overread);
    return result;
  }

  private conclude(name: ByteString, { count, withheld }: SearchResult): void {
    const { report, binaryFiles, utf8 } = this.settings;
    this.hasSelected ||= count > 0;
    if (withheld && binaryFiles === 'binary')
      this.context.warn(`${toText(printable(name, 'quote', utf8))}: binary file matches`);
    if (report === 'count') this.printer.count(count);
    if (report === (count > 0 ? 'with' : 'without')) this.printer.name();
  }
}
