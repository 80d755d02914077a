import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { byteFromDigits, C_ESCAPES } from '@tools/core/text';
import type { Arguments } from './flags.ts';

const ESCAPE = /\\(?:(0?[0-7]{1,3})|x([\da-fA-F]{1,2})|(c.*)|(.))/gs;

export function ccecho({ options, operands }: Arguments, { stdout }: Context): void {
  const text = operands.join(' ') + (options.n ? '' : '\n');
  stdout.write(options.escapes === 'read' ? readEscapes(text) : text);
}

function readEscapes(text: ByteString): ByteString {
  return text.replace(ESCAPE, (sequence, octal?: string, hex?: string, unprinted?: string, letter = '') => {
    if (octal) return byteFromDigits(octal, 8);
    if (hex) return byteFromDigits(hex, 16);
    if (unprinted) return '';
    return letter === 'e' ? '\x1b' : (C_ESCAPES[letter] ?? sequence);
  });
}
