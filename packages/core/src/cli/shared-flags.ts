/** Flags that mean the same in every tool that has them. */
import type { ByteString } from '../io/bytes.ts';
import { decodeSource, isKnownEncoding, watchForMark } from '../io/encoding.ts';
import type { Source } from '../io/input.ts';
import type { LineEnd } from '../io/lines.ts';
import type { Context } from './context.ts';
import { badValue } from './values.ts';

export const JSON_FLAGS = {
  json: { sets: { jsonStyle: 'json' }, help: 'print one JSON array of records' },
  jsonl: { sets: { jsonStyle: 'jsonl' }, help: 'print one JSON record a line' },
} as const;

export const GIT_IGNORE_FLAG = {
  'git-ignore': { help: 'pass over .git and what .gitignore files exclude' },
} as const;

export const ENCODING_FLAG = {
  encoding: { value: 'NAME', help: 'decode the input first: auto (by its BOM), utf-16le, latin1, shift_jis, ...' },
} as const;

export const ZERO_TERMINATED_FLAG = {
  'zero-terminated': { short: 'z', help: 'lines end in NUL, not newline' },
} as const;

/** The value of a flag such as `--color[=WHEN]`. */
export const WHEN = {
  value: 'WHEN',
  implied: 'always',
  choices: ['always', 'auto', 'never'],
  synonyms: { yes: 'always', force: 'always', tty: 'auto', 'if-tty': 'auto', no: 'never', none: 'never' },
} as const;

export function lineEndOf(options: { readonly 'zero-terminated'?: true }): LineEnd {
  return options['zero-terminated'] ? '\0' : '\n';
}

export function parseEncoding(label: ByteString | undefined): string | undefined {
  if (label === undefined || isKnownEncoding(label)) return label;
  throw badValue('--encoding', label, 'a known encoding, such as auto, utf-16le, latin1 or shift_jis');
}

/** The same bytes, with one line on standard error if they start as UTF-16 or UTF-32 does. */
function noticeWideText(context: Context, name: ByteString, source: Source, remedy: string): Source {
  return watchForMark(source, (encoding) => {
    if (encoding === 'utf-8') return;
    const advice = encoding.startsWith('utf-16') ? remedy : 'save it as UTF-8';
    context.warn(
      `${context.quote(name)}: looks like ${encoding.slice(0, 6).toUpperCase()}, but is read as bytes; ${advice}`,
    );
  });
}

/** An input for a tool that has `--encoding`: decoded if that was given, and watched for UTF-16 if not. */
export function textSource(context: Context, name: ByteString, source: Source, encoding: string | undefined): Source {
  return encoding ? decodeSource(source, encoding) : noticeWideText(context, name, source, 'use --encoding=auto');
}

/** An input that a tool without `--encoding` is going to split into lines. */
export function lineSource(context: Context, name: ByteString, source: Source): Source {
  return noticeWideText(context, name, source, 'pipe it through cccat --encoding=auto');
}
