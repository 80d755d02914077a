import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { readQuotingStyle } from '@tools/core/cli';
import { isDevice } from '@tools/core/stat';
import { type Directives, type FormatPart, quote, quoteValue } from '@tools/core/text';
import { localTimeZone, timeFormat } from '@tools/core/time';
import type { LegacyOutput } from '../settings.ts';
import { FILE_DIRECTIVES } from './file-directives.ts';
import { FILE_SYSTEM_DIRECTIVES } from './file-system-directives.ts';
import type { PrintContext, Printer } from './printer.ts';
import { compileTemplate, type FormatContext, TERSE_FILE, TERSE_FILE_SYSTEM } from './template.ts';

const fileLayout = (links: string): string => `  File: %N
  Size: %-10s\tBlocks: %-10b IO Block: %-6o %F
Device: %Hd,%Ld\tInode: %-11i Links: ${links}
Access: (%04a/%10.10A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)
Access: %x
Modify: %y
Change: %z
 Birth: %w`;
const FILE_SYSTEM_LAYOUT = `  File: "%n"
    ID: %-8i Namelen: %-7l Type: %T
Block size: %-10s Fundamental block size: %S
Blocks: Total: %-10b Free: %-10f Available: %a
Inodes: Total: %-10c Free: %d`;

/** Returns the printer for GNU stat's output: its default or terse layout, or a format from `-c` or `--printf`. */
export function legacyPrinter({ template, terse }: LegacyOutput, printContext: PrintContext): Printer {
  const { context } = printContext;
  // GNU stat quotes names only if the format contains the exact text `%N`. For example, `-c %10N` does not quote them.
  const style = template?.text.includes('%N') ? (readQuotingStyle(context) ?? 'shell-escape-always') : 'literal';
  const shared: FormatContext = {
    ...printContext,
    quoteName: (name) => context.display(quote(name, { style, utf8: context.locale.utf8 })),
    formatTime: timeFormat(b`%Y-%m-%d %H:%M:%S.%N %z`, localTimeZone(context.env)),
  };
  const warnings: string[] = [];
  const onBadEscape = (sequence: ByteString): void => {
    warnings.push(`--printf: ${quoteValue(sequence)} is not a known escape sequence`);
  };

  const printerOf = <Subject>(
    layout: string,
    directives: Directives<Subject, FormatContext>,
  ): ((subject: Subject) => void) => {
    let pieces: FormatPart<Subject>[] | undefined;
    return (subject) => {
      pieces ??= compileTemplate(
        template?.text ?? toBytes(layout),
        directives,
        shared,
        template?.isPrintf ? onBadEscape : undefined,
      );
      for (const [index, warning] of warnings.entries()) context.warnOnce(`escape ${index}`, warning);
      for (const piece of pieces) context.stdout.write(piece(subject));
      if (!template?.isPrintf) context.stdout.write('\n');
    };
  };
  const printFile = printerOf(terse ? TERSE_FILE : fileLayout('%h'), FILE_DIRECTIVES);
  const printDevice =
    template || terse ? printFile : printerOf(fileLayout('%-5h Device type: %Hr,%Lr'), FILE_DIRECTIVES);
  return {
    file: (file) => (isDevice(file.info.type) ? printDevice : printFile)(file),
    fileSystem: printerOf(terse ? TERSE_FILE_SYSTEM : FILE_SYSTEM_LAYOUT, FILE_SYSTEM_DIRECTIVES),
    end() {},
  };
}
