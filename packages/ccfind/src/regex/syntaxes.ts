/** The rules of one regular expression dialect that `-regextype` can select. */
export interface Syntax {
  /** The characters that are operators when they follow a backslash, such as the `(` of `\(` in a basic regex. */
  readonly escaped: string;
  /** The characters that are operators without a backslash. If a newline is listed, it means alternation, like `|`. */
  readonly bare: string;
  /**
   * The characters that form a class (`\w`), an anchor (`\b`) or a back-reference (`\1`) after a backslash. Any other
   * escaped character that is not an operator matches itself.
   */
  readonly escapes: string;
  /** How to handle a repeat operator with nothing to repeat, as in `*a`. By default it is a literal character. */
  readonly danglingRepeat?: 'ignored' | 'refused';
  /** If set, `*` or a count directly after another repeat is an error (`a**`, `a*\{2\}`), as is a leading `\{2\}`. */
  readonly hasStrictRepeats?: true;
  /** If set, a `{` that does not start a valid count, as in `a{1`, is a literal character instead of an error. */
  readonly allowsLoneBrace?: true;
  /** If set, a reversed range such as `[z-a]` matches nothing instead of being an error. */
  readonly allowsBackwardRange?: true;
  readonly escapesInBrackets?: true;
  readonly dotSkipsNewline?: true;
}

const REFERENCES = '123456789';
const GNU_ESCAPES = `wWsSbB<>\`'${REFERENCES}`;

export const DEFAULT_SYNTAX: Syntax = { escaped: '()|', bare: '*+?', escapes: GNU_ESCAPES, allowsBackwardRange: true };

const BASIC: Syntax = { escaped: '()|+?{', bare: '*', escapes: GNU_ESCAPES };
const POSIX_BASIC: Syntax = { ...BASIC, hasStrictRepeats: true };
const EXTENDED: Syntax = { escaped: '', bare: '()|*+?{', escapes: GNU_ESCAPES };
const EGREP: Syntax = { ...EXTENDED, bare: '()|*+?{\n', danglingRepeat: 'ignored', allowsLoneBrace: true };
const GNU_AWK: Syntax = { ...EXTENDED, allowsLoneBrace: true, escapesInBrackets: true };

export const SYNTAXES: ReadonlyMap<string, Syntax> = new Map<string, Syntax>([
  ['findutils-default', DEFAULT_SYNTAX],
  ['emacs', { ...DEFAULT_SYNTAX, dotSkipsNewline: true }],
  ['posix-basic', POSIX_BASIC],
  ['posix-minimal-basic', { ...BASIC, escaped: '(){' }],
  ['grep', { ...BASIC, bare: '*\n' }],
  ['sed', POSIX_BASIC],
  ['ed', POSIX_BASIC],
  ['posix-extended', { ...EXTENDED, danglingRepeat: 'refused' }],
  ['posix-egrep', EGREP],
  ['egrep', EGREP],
  ['awk', { ...GNU_AWK, bare: '()|*+?', escapes: '' }],
  ['posix-awk', { ...GNU_AWK, escapes: REFERENCES, danglingRepeat: 'refused' }],
  ['gnu-awk', GNU_AWK],
]);
