import { type ByteString, b } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import { C_ESCAPE_HELP, type Environment } from '@tools/core/text';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccecho',
  version,
  description,
  usage: '[-neE]... [TEXT]...',
  notes: [
    "Flags must come before the first TEXT. --help, --version and --completion work only when given alone. Any other argument is printed as text, even '--' and '-V'.",
  ],
  flags: [
    group('Output', {
      n: { help: 'do not print a newline at the end' },
      e: { sets: { escapes: 'read' }, help: 'interpret backslash escapes' },
      E: { sets: { escapes: 'keep' }, help: 'leave backslashes as they are (the default)' },
    }),
  ],
  glossaries: [
    {
      heading: 'Escapes, with -e',
      rows: [
        ...C_ESCAPE_HELP,
        ['\\e', 'the escape character (ESC)'],
        ['\\0NNN', 'the byte with the octal value NNN'],
        ['\\xHH', 'the byte with the hexadecimal value HH'],
        ['\\c', 'print nothing more, not even the newline'],
      ],
    },
  ],
  lacksShortVersion: true,
  rewrite: separateText,
  examples: [
    ['ccecho -n done', 'print done without a newline'],
    ['ccecho -e "a\\tb"', 'print a and b with a tab between them'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

/**
 * Inserts `--` where the text starts, so that the flag parser follows the rules of GNU echo: only leading arguments
 * made of `-n`, `-e` and `-E` are flags. For example, `-n -x a` becomes `-n -- -x a`.
 */
function separateText(argv: readonly ByteString[], env: Environment): readonly ByteString[] {
  const isPosix = env('POSIXLY_CORRECT') !== undefined;
  if (!isPosix && argv.length === 1 && /^--(help|version|completion=(ba|z)sh)$/.test(argv[0] ?? '')) return argv;
  const textStart =
    isPosix && argv[0] !== '-n' ? 0 : [...argv, ''].findIndex((argument) => !/^-[neE]+$/.test(argument));
  return [...argv.slice(0, textStart), ...(isPosix ? [b`-e`] : []), b`--`, ...argv.slice(textStart)];
}
