/** Translates named character classes: escapes such as `\d`, POSIX classes such as `[:alpha:]`, and `\p{...}`. */
import { catching } from '@tools/core/io';
import { type Alphabet, type CharacterClass, membersOf, range, withoutSurrogates } from './alphabet.ts';
import { PatternError, unsupported } from './syntax.ts';

const HORIZONTAL = '\\t \\u{a0}\\u{1680}\\u{180e}\\u{2000}-\\u{200a}\\u{202f}\\u{205f}\\u{3000}';
const VERTICAL = '\\n-\\r\\u{85}\\u{2028}\\u{2029}';
const ALPHANUMERIC = '\\p{L}\\p{N}';
const SPACE = `\\p{Z}${HORIZONTAL}${VERTICAL}`;

/** The Unicode format characters (category Cf) that `[:graph:]` matches under `(*UCP)`: all except six. */
const VISIBLE_FORMATS: CharacterClass = { members: '\\P{Cf}\\u{61c}\\u{180e}\\u{2066}-\\u{2069}', isNegated: true };

/** The contents of each POSIX class: first by default (ASCII only), then under `(*UCP)`. */
const POSIX_CLASSES: ReadonlyMap<string, readonly [ascii: string, unicode: string]> = new Map([
  ['alnum', ['0-9A-Za-z', ALPHANUMERIC]],
  ['alpha', ['A-Za-z', '\\p{L}']],
  ['ascii', ['\\x00-\\x7f', '\\x00-\\x7f']],
  ['blank', ['\\t ', HORIZONTAL]],
  ['cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['digit', ['0-9', '\\p{Nd}']],
  ['graph', ['!-~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}']],
  ['lower', ['a-z', '\\p{Ll}']],
  ['print', ['\\x20-~', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}\\u{180e}']],
  ['punct', ['!-/:-@[-`{-~', '!-/:-@[-`{-~\\p{P}']],
  ['space', ['\\t-\\r ', SPACE]],
  ['upper', ['A-Z', '\\p{Lu}']],
  ['word', ['0-9A-Za-z_', `${ALPHANUMERIC}_`]],
  ['xdigit', ['0-9A-Fa-f', '0-9A-Fa-f']],
]);

/** PCRE's `\p{...}` properties that V8 lacks or names differently, by lower-case name. */
const SPECIAL_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['l&', '\\p{LC}'],
  ['lc', '\\p{LC}'],
  ['xan', ALPHANUMERIC],
  ['xps', SPACE],
  ['xsp', SPACE],
  ['xuc', `$@\`${range(0xa0, 0x10ffff)}`],
  ['xwd', `${ALPHANUMERIC}_`],
]);

/** Returns the class for `\d`, `\h`, `\s`, `\v` or `\w`. An upper-case letter, as in `\D`, negates the class. */
export function escapeClass(letter: string, alphabet: Alphabet): CharacterClass {
  const small = letter.toLowerCase();
  const name = { d: 'digit', s: 'space', w: 'word' }[small];
  const spaces = small === 'h' ? HORIZONTAL : VERTICAL;
  return { members: name ? posixClass(name, alphabet, false) : spaces, isNegated: letter !== small };
}

export function posixClass(name: string, { usesProperties }: Alphabet, ignoresCase: boolean): string {
  const isAnyLetter = ignoresCase && !usesProperties && (name === 'upper' || name === 'lower');
  const [ascii, unicode = ''] = POSIX_CLASSES.get(isAnyLetter ? 'alpha' : name) ?? [];
  if (ascii === undefined)
    throw new PatternError('unknown character class name; valid classes include [:alpha:], [:digit:] and [:space:]');
  if (!usesProperties) return ascii;
  return name === 'graph' || name === 'print' ? unicode + membersOf(VISIBLE_FORMATS) : unicode;
}

/**
 * Translates the name in `\p{name}` to JavaScript class source, or throws if V8 has no such property. PCRE ignores
 * case, spaces, hyphens and underscores in the name. V8 needs the exact spelling, so several likely ones are tried.
 */
export function propertyClass(text: string): string {
  const loosely = (name: string): string => name.toLowerCase().replace(/[ _-]/g, '');
  const special = SPECIAL_PROPERTIES.get(loosely(text));
  if (special !== undefined) return special;

  const [, type = '', name = ''] = /^(?:(.*)[:=])?(.*)/.exec(text) ?? [];
  const words = name.split(/[ _-]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
  const titled = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  const joined = words.join('');
  const spellings = [words.join('_'), words.map(titled).join('_'), joined, titled(joined), joined.toUpperCase()];
  const members = spellings
    .flatMap((spelling) => propertySources(loosely(type), spelling))
    .find((source) => catching(SyntaxError, () => new RegExp(`[${source}]`, 'u')));
  if (members === undefined) throw unsupported(`the property \\p{${text}}`);
  return withoutSurrogates(members);
}

/**
 * Returns the possible JavaScript forms of a property. A bare script name, as in `\p{Han}`, also includes the
 * characters that the script shares with others (Script_Extensions).
 */
function propertySources(type: string, name: string): string[] {
  const [script, withExtensions] = [`\\p{sc=${name}}`, `\\p{sc=${name}}\\p{scx=${name}}`];
  if (type === 'sc' || type === 'script') return [script];
  if (type === 'scx' || type === 'scriptextensions') return [withExtensions];
  return type === '' ? [`\\p{${name}}`, withExtensions] : [];
}
