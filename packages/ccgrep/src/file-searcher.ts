import { type Context, textSource } from '@tools/core/cli';
import { type ByteString, errorCode, Failure, type Input, WriteError } from '@tools/core/io';
import { isSameFile } from '@tools/core/stat';
import { quoteIfUnprintable } from '@tools/core/text';
import type { FileHandler } from './files.ts';
import type { Matcher } from './match/matcher.ts';
import type { Printer } from './print/printer.ts';
import { type Finding, NOTHING_FOUND, Search } from './search.ts';
import type { Settings } from './settings.ts';

const TROUBLE = 2;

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
    const { options, report } = this.settings;
    const name = path === '-' ? (options.label ?? '(standard input)') : path;
    const isStandardInput = path === '-' && options.label === undefined;
    const search = (input: Input): void => {
      const size = (): number | undefined => (input.stat().isFile() ? input.stat().size : undefined);
      this.printer.startFile({ name, isStandardInput, isOneOfMany, size });
      this.conclude(name, this.search(name, input));
    };
    this.context.withInput(path, search, (error) => {
      this.problem(name, error);
      // As in GNU, a folder counts as empty beside its error.
      if (errorCode(error) === 'EISDIR') this.conclude(name, NOTHING_FOUND);
    });
    return !(this.hasSelected && report === 'nothing');
  }

  problem(path: ByteString, error: unknown): void {
    if (this.settings.options['no-messages'] && !(error instanceof WriteError)) this.context.status = TROUBLE;
    else this.context.report(path, error);
  }

  private search(name: ByteString, input: Input): Finding {
    const { settings, context } = this;
    const { report, mostLines, encoding, binaryFiles, options } = settings;
    if (mostLines === 0) return NOTHING_FOUND;
    if (report === 'lines' && mostLines > 1 && isSameFile(input.fd, context.stdout.fd))
      throw new Failure('is the output too');

    const skipsNotice = !encoding && (options['no-messages'] || binaryFiles === 'without-match');
    const source = skipsNotice ? input : textSource(context, name, input, encoding);
    const finding = new Search(settings, this.matcher, this.printer).run(source);
    if (finding.count === mostLines && !encoding) input.handOverAt(-finding.overread);
    return finding;
  }

  private conclude(name: ByteString, { count, withheld }: Finding): void {
    const { report, binaryFiles, utf8 } = this.settings;
    this.hasSelected ||= count > 0;
    if (withheld && binaryFiles === 'binary')
      this.context.warn(`${quoteIfUnprintable(name, utf8)}: binary file matches`);
    if (report === 'count') this.printer.count(count);
    if (report === (count > 0 ? 'with' : 'without')) this.printer.name();
  }
}
