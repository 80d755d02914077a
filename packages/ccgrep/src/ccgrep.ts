import { type Context, textSource } from '@tools/core/cli';
import { type ByteString, Failure, type Input, WriteError } from '@tools/core/io';
import { isSameFile } from '@tools/core/stat';
import { quoteIfUnprintable } from '@tools/core/text';
import { forEachFile } from './files.ts';
import { Matcher } from './match/matcher.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { TextPrinter } from './print/text-printer.ts';
import { type Finding, Search } from './search.ts';
import { type Arguments, toSettings } from './settings.ts';

const [SELECTED, NONE_SELECTED, TROUBLE] = [0, 1, 2];
const NOTHING_FOUND: Finding = { count: 0, withheld: false, overread: 0 };

export async function ccgrep(args: Arguments, context: Context): Promise<void> {
  const settings = toSettings(args, context);
  const { options, report, jsonStyle, encoding, mostLines } = settings;
  const { stdout } = context;
  const matcher = new Matcher(settings, () =>
    context.warn('warning: a repeat at the start of a pattern has nothing to repeat'),
  );
  const printer = jsonStyle ? jsonPrinter(jsonStyle, matcher, stdout) : new TextPrinter(settings, matcher, context);
  let hasSelected = false;

  const problem = (path: ByteString, error: unknown): void => {
    if (options['no-messages'] && !(error instanceof WriteError)) context.status = TROUBLE;
    else context.report(path, error);
  };

  const search = (name: ByteString, input: Input): Finding => {
    if (report === 'lines' && mostLines > 1 && isSameFile(input.fd, stdout.fd)) throw new Failure('is the output too');
    const isSilent = !encoding && (options['no-messages'] || settings.binaryFiles === 'without-match');
    const finding = new Search(settings, matcher, printer).run(
      isSilent ? input : textSource(context, name, input, encoding),
    );
    if (finding.count === mostLines && !encoding) input.handOverAt(-finding.overread);
    return finding;
  };

  const searchFile = (path: ByteString, isOneOfMany: boolean): boolean => {
    const name = path === '-' ? (options.label ?? '(standard input)') : path;
    let finding: Finding | undefined;
    let input: Input | undefined;
    try {
      const opened = context.open(path);
      input = opened;
      const size = (): number | undefined => (opened.stat().isFile() ? opened.stat().size : undefined);
      printer.startFile({ name, isStandardInput: path === '-' && options.label === undefined, isOneOfMany, size });
      // As in GNU, what opens but cannot be read, such as a folder, counts as empty beside its error.
      finding = NOTHING_FOUND;
      if (mostLines > 0) finding = search(name, input);
    } catch (error) {
      problem(name, error);
      if (error instanceof Failure) finding = undefined;
    } finally {
      input?.close();
    }
    if (finding) conclude(name, finding);
    return !(hasSelected && report === 'nothing');
  };

  const conclude = (name: ByteString, { count, withheld }: Finding): void => {
    hasSelected ||= count > 0;
    if (withheld && settings.binaryFiles === 'binary')
      context.warn(`${quoteIfUnprintable(name, settings.utf8)}: binary file matches`);
    if (report === 'count') printer.count(count);
    if (report === (count > 0 ? 'with' : 'without')) printer.name();
  };

  // As in GNU, no file is even opened when it is plain that no line can be selected.
  const matchesAll = settings.scope === 'anywhere' && settings.patterns.length === 1 && settings.patterns[0] === '';
  const canSelect = mostLines > 0 && (settings.inverts ? !matchesAll : settings.patterns.length > 0);
  if (canSelect || report === 'without') await forEachFile(settings, { file: searchFile, problem }, context);
  if (report !== 'nothing') printer.end();
  if (hasSelected && report === 'nothing') context.status = SELECTED;
  else context.status ||= hasSelected ? SELECTED : NONE_SELECTED;
}
