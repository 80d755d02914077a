import type { ByteString } from '@tools/core/bytes';
import { matchChoice } from '@tools/core/cli';
import { isDevice } from '@tools/core/stat';
import { QUOTING_STYLES, type QuotingStyle, quote, quoteIfUnprintable, quoteValue } from '@tools/core/text';
import type { LegacyOutput } from '../flags.ts';
import { fileDirectives, type NameStyles } from './file-directives.ts';
import { fileSystemDirectives } from './file-system-directives.ts';
import type { PrintContext, Printer } from './printer.ts';
import { compileTemplate, type Directives, type Piece } from './template.ts';

const fileLayout = (links: string): string => `  File: %N
  Size: %-10s\tBlocks: %-10b IO Block: %-6o %F
Device: %Hd,%Ld\tInode: %-11i Links: ${links}
Access: (%04a/%10.10A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)
Access: %x
Modify: %y
Change: %z
 Birth: %w
`;
const FILE_SYSTEM_LAYOUT = `  File: "%n"
    ID: %-8i Namelen: %-7l Type: %T
Block size: %-10s Fundamental block size: %S
Blocks: Total: %-10b Free: %-10f Available: %a
Inodes: Total: %-10c Free: %d
`;
const TERSE_FILE = '%n %s %b %f %u %g %D %i %h %t %T %X %Y %Z %W %o\n';
const TERSE_FILE_SYSTEM = '%n %i %l %t %s %S %b %f %a %c %d\n';

/** What GNU stat prints: its own layouts, or the user's template. */
export function legacyPrinter({ template, terse }: LegacyOutput, printContext: PrintContext): Printer {
  const { context } = printContext;
  const names = nameStyles(template?.text.includes('%N') ?? false, printContext);
  const onBadEscape = (sequence: ByteString): void =>
    context.warn(`--printf: ${quoteValue(sequence)} is not an escape`);

  const printerOf = <Subject>(layout: string, directives: Directives<Subject>): ((subject: Subject) => void) => {
    let pieces: Piece<Subject>[] | undefined;
    const ending = template && !template.isPrintf ? '\n' : '';
    return (subject) => {
      pieces ??= compileTemplate(template?.text ?? layout, {
        directives,
        onBadEscape: template?.isPrintf ? onBadEscape : undefined,
      });
      for (const piece of pieces) context.stdout.write(piece(subject));
      context.stdout.write(ending);
    };
  };
  const directives = fileDirectives(printContext, names);
  const printFile = printerOf(terse ? TERSE_FILE : fileLayout('%h'), directives);
  const printDevice = template || terse ? printFile : printerOf(fileLayout('%-5h Device type: %Hr,%Lr'), directives);
  return {
    file: (file) => (isDevice(file.info.type) ? printDevice : printFile)(file),
    fileSystem: printerOf(terse ? TERSE_FILE_SYSTEM : FILE_SYSTEM_LAYOUT, fileSystemDirectives(names)),
  };
}

/** GNU quotes names only for a template that spells `%N` just so. */
function nameStyles(quotes: boolean, { context }: PrintContext): NameStyles {
  const { utf8 } = context.locale;
  const word = quotes ? (context.env('QUOTING_STYLE') ?? 'shell-escape-always') : 'literal';
  const asked = matchChoice(word, QUOTING_STYLES);
  if (!asked) context.warn(`QUOTING_STYLE: ignored, since ${quoteValue(word)} is no style`);
  const style: QuotingStyle = asked ?? 'shell-escape-always';
  const plain = (name: ByteString): ByteString => (context.stdout.isTerminal ? quoteIfUnprintable(name, utf8) : name);
  return { plain, quoted: (name) => plain(quote(name, { style, utf8 })) };
}
