import type { ByteString } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import { byteFromDigits, C_ESCAPES, type FormatSpec, parseFormatSpec, quoteValue } from '@tools/core/text';

/** What each letter after a `%` prints. */
export type Directives<Subject> = Readonly<Record<string, (subject: Subject, layout: FormatSpec) => ByteString>>;

export type Piece<Subject> = (subject: Subject) => ByteString;

export interface TemplateOptions<Subject> {
  readonly directives: Directives<Subject>;
  /** Backslash escapes are read if this is given, and it hears of those that mean nothing. */
  readonly onBadEscape?: ((sequence: ByteString) => void) | undefined;
}

const DIRECTIVE = /%([-+ #0'I]*)(\d*)(?:\.(\d*))?([HL](?=[dr]))?(.?)/.source;
const ESCAPES: Readonly<Record<string, ByteString>> = { ...C_ESCAPES, e: '\x1b', '"': '"' };

export function compileTemplate<Subject>(
  template: ByteString,
  { directives, onBadEscape }: TemplateOptions<Subject>,
): Piece<Subject>[] {
  const tokens = new RegExp(`${DIRECTIVE}|${onBadEscape ? '(?:\\\\.|[^%])+' : '[^%]+'}`, 'gs');
  return [...template.matchAll(tokens)].map(
    ([token, flags, width = '', precision, half = '', letter = '']): Piece<Subject> => {
      if (flags === undefined) {
        const text = onBadEscape ? readEscapes(token, onBadEscape) : token;
        return () => text;
      }
      if (token === '%' || token === '%%') return () => '%';
      if (letter === '' || letter === '%') return () => refuse(token);
      const layout = parseFormatSpec(flags, width, precision);
      const directive = directives[half + letter];
      return directive ? (subject) => directive(subject, layout) : () => (half ? `?${letter}` : '?');
    },
  );
}

/** As in GNU, what comes before a bad directive is still printed. */
function refuse(token: ByteString): never {
  throw new UsageError(`${quoteValue(token)} is not a directive`);
}

function readEscapes(text: ByteString, onBadEscape: (sequence: ByteString) => void): ByteString {
  return text.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.?))/gs,
    (sequence, octal?: string, hex?: string, letter = '') => {
      if (octal || hex) return octal ? byteFromDigits(octal, 8) : byteFromDigits(hex ?? '', 16);
      if (!ESCAPES[letter]) onBadEscape(sequence);
      return ESCAPES[letter] ?? (letter || sequence);
    },
  );
}
