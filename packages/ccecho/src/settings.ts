import type { ByteString } from '@tools/core/bytes';
import type { Arguments } from './flags.ts';

export interface Settings {
  readonly words: readonly ByteString[];
  readonly endsLine: boolean;
  readonly readsEscapes: boolean;
}

export function toSettings({ options, operands }: Arguments): Settings {
  return { words: operands, endsLine: !options.n, readsEscapes: options.escapes === 'read' };
}
