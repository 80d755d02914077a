import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, defineCommand, group } from '@tools/core/cli';
import type { Environment } from '@tools/core/text';
import { description, version } from '../package.json';

export const command = defineCommand({
  name: 'ccecho',
  version,
  description,
  usage: '[-neE]... [TEXT]...',
  notes: [
    'Flags count only before the first TEXT, and the general ones only on their own. Anything else is text, even -- and -V.',
    'Escapes: \\\\ \\a \\b \\e \\f \\n \\r \\t \\v, \\0NNN in octal, \\xHH in hexadecimal, and \\c to stop printing.',
  ],
  flags: [
    group('Output', {
      n: { help: 'print no newline at the end' },
      e: { sets: { escapes: 'read' }, help: 'read backslash escapes' },
      E: { sets: { escapes: 'keep' }, help: 'leave backslashes as they are (the default)' },
    }),
  ],
  rewrite: separateText,
  examples: [
    ['ccecho -n done', 'no newline'],
    ['ccecho -e "a\\tb"', 'a tab between two letters'],
  ],
});

export type Arguments = ArgumentsOf<typeof command>;

function separateText(argv: readonly ByteString[], env: Environment): readonly ByteString[] {
  const isPosix = env('POSIXLY_CORRECT') !== undefined;
  if (!isPosix && argv.length === 1 && /^--(help|version|completion=(ba|z)sh)$/.test(argv[0] ?? '')) return argv;
  const textStart =
    isPosix && argv[0] !== '-n' ? 0 : [...argv, ''].findIndex((argument) => !/^-[neE]+$/.test(argument));
  return [...argv.slice(0, textStart), ...(isPosix ? ['-e'] : []), '--', ...argv.slice(textStart)];
}
