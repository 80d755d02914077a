import type { Context } from '@tools/core/cli';
import { decodeEscapes, type EscapeSyntax } from '@tools/core/text';
import type { Settings } from './settings.ts';

const ESCAPES: EscapeSyntax = {
  octal: /0?[0-7]{1,3}/,
  hex: /x[\da-fA-F]{1,2}/,
  letters: { e: '\x1b' },
  stopsAtC: true,
};

export function ccecho({ words, endsLine, readsEscapes }: Settings, { stdout }: Context): void {
  const text = words.join(' ').concat(endsLine ? '\n' : '');
  stdout.write(readsEscapes ? decodeEscapes(text, ESCAPES).bytes : text);
}
