/** What sets one `-regextype` apart from the others. */
export interface Syntax {
  /** The operators that are written with a backslash. */
  readonly escaped: string;
  /** Those that are written without one. A newline among them is another `|`. */
  readonly bare: string;
  /** What follows a backslash in GNU's classes and anchors and in back-references. Any other character is itself. */
  readonly escapes: string;
  /** What becomes of a repeat with nothing before it. By default it is text. */
  readonly danglingRepeat?: 'ignored' | 'refused';
  /** Refuses `*` or a count right after a repeat, and a count with nothing before it. */
  readonly hasStrictRepeats?: true;
  /** Takes a `{` that starts no count for text. */
  readonly allowsLoneBrace?: true;
  /** Takes `[z-a]` for an empty range. */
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
