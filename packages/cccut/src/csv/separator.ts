/**
 * Finds a file's separator from its first rows. Each candidate is scored in several ways, and one wins only if no
 * other beats it in any of them: a guess would move values between columns without a word.
 */
import { type ByteString, b } from '@tools/core/bytes';
import { type LineEnd, ToolError } from '@tools/core/io';
import { QUOTE } from './parser.ts';

const SAMPLE_SIZE = 64 * 1024;
const NAMES: Readonly<Record<string, string>> = { ',': 'a comma', ';': 'a semicolon', '\t': 'a tab', '|': 'a bar' };
const CANDIDATES = [b`,`, b`;`, b`\t`];
/** Too common in text to be taken without a header's word for it. */
const BAR = b`|`;

/** A field that is quoted under any of the candidates, or that the end of the sample cuts short. */
const QUOTED_FIELD = /(?<![^,;\t\r\n\0])"[^"]*(?:""[^"]*)*(?:"(?![^,;\t\r\n\0])|$)/g;
/** A number with a decimal comma, and perhaps a sign or a unit. */
const AMOUNT = /^[^\d,]{0,5}\d[^,a-z]*,\d+[^\d,]{0,6}$/i;
const NON_DECIMAL_COMMA = /(?<!\d),|,(?!\d)/;

/** What the rows that a candidate would split look like. */
interface Evidence {
  readonly separator: ByteString;
  /** The most of them in a row. */
  readonly longestRun: number;
  /** The most of them with the same number of fields. */
  readonly evenRows: number;
  /** Those in which it is not just punctuation, with a space after it. */
  readonly tightRows: number;
  /** Those with a field that it would leave properly quoted. */
  readonly quotedRows: number;
  readonly isInHeader: boolean;
  /** Whether they are at most half of the rows, from the first of them on. */
  readonly isSparse: boolean;
  /** Whether each of them has a comma too. */
  readonly isAmongCommas: boolean;
  /** Whether, in most of them, it is a comma that stands only between digits. */
  readonly mayBeDecimal: boolean;
  readonly splitsOnlyAmounts: boolean;
}

/** More is better in each. */
const SCORES = ['longestRun', 'evenRows', 'tightRows', 'quotedRows'] as const;

/** What the names of columns can add to the evidence. */
export interface HeaderTest {
  /** One name may turn up by chance under the wrong separator, as Weight does in `Weight, kg;Age`. Several do not. */
  readonly isProof: boolean;
  /** Whether a separator splits a row of the sample into fields that hold the names. */
  passes(sample: ByteString, separator: ByteString): boolean;
}

/** Holds an input's blocks back until their separator is known. */
export class SeparatorDetector {
  separator: ByteString | undefined;
  private sample: ByteString = '';
  private held: ByteString = '';

  constructor(
    private readonly lineEnd: LineEnd,
    /** A pipe's writer may pause for ever. So its first plain row is believed, and the rest checked against that. */
    private readonly isStream: boolean,
    private readonly headerTest?: HeaderTest,
  ) {}

  /** Returns the text that can be parsed now. */
  add(block: ByteString): ByteString {
    this.held = this.held.concat(block);
    if (this.sample.length < SAMPLE_SIZE) {
      this.sample = this.sample.concat(block.slice(0, SAMPLE_SIZE - this.sample.length));
      if (this.sample.length === SAMPLE_SIZE) this.settle();
      else if (this.isStream) this.separator ??= this.earlyGuess();
    }
    return this.release();
  }

  end(): ByteString {
    if (this.sample.length < SAMPLE_SIZE) this.settle();
    return this.release();
  }

  private release(): ByteString {
    if (this.separator === undefined) return '';
    const { held } = this;
    this.held = '';
    return held;
  }

  private settle(): void {
    const rows = this.rows();
    const separator = this.byHeader(rows) ?? detectSeparator(rows);
    if (this.separator !== undefined && this.separator !== separator) throw ambiguity([this.separator, separator]);
    this.separator = separator;
  }

  /** Until a header has come, the rows may be a title. */
  private earlyGuess(): ByteString | undefined {
    const rows = this.rows();
    const guess = this.byHeader(rows) ?? plainSeparator(rows);
    return guess && this.headerTest?.passes(this.sample, guess) === false ? undefined : guess;
  }

  private byHeader(rows: readonly ByteString[]): ByteString | undefined {
    const { headerTest, sample } = this;
    if (!headerTest) return undefined;
    const likely = headerTest.isProof ? [] : findChoices(rows).choices.map(({ separator }) => separator);
    if (likely.length > 1) return undefined;
    const candidates = likely.length > 0 ? likely : [...CANDIDATES, BAR];
    const passing = candidates.filter((separator) => headerTest.passes(sample, separator));
    return passing.length === 1 ? passing[0] : undefined;
  }

  /** The rows that are not blank, with a lone quote for each quoted field. */
  private rows(): ByteString[] {
    const rows = this.sample.replace(QUOTED_FIELD, QUOTE).split(this.lineEnd === '\n' ? /[\r\n]/ : '\0');
    const isCutShort = this.sample.length === SAMPLE_SIZE && rows.length > 1;
    return (isCutShort ? rows.slice(0, -1) : rows).filter((row) => row !== '');
  }
}

function detectSeparator(rows: readonly ByteString[]): ByteString {
  const { choices, isClear } = findChoices(rows);
  if (choices.length > 0 && !isClear) throw ambiguity(choices.map(({ separator }) => separator));
  if (choices.length === 0 && rows.length > 1 && rows.slice(-2).every((row) => row.includes(BAR)))
    throw ambiguity([BAR]);
  return choices[0]?.separator ?? b`,`;
}

function plainSeparator(rows: readonly ByteString[]): ByteString | undefined {
  const { choices, isClear } = findChoices(rows);
  return isClear ? choices.find(({ tightRows }) => tightRows > 0)?.separator : undefined;
}

/** The candidates that no other dominates. */
function findChoices(rows: readonly ByteString[]): { choices: Evidence[]; isClear: boolean } {
  const present = CANDIDATES.filter((separator) => rows.some((row) => row.includes(separator))).map((separator) =>
    scoreSeparator(rows, separator),
  );
  // A semicolon in a sentence further down makes no columns, nor does one here and there among commas.
  const isText = ({ separator, tightRows, isInHeader, isSparse, isAmongCommas }: Evidence): boolean =>
    separator !== ',' && !isInHeader && (tightRows === 0 || (isSparse && isAmongCommas));
  const serious = present.filter((evidence) => !isText(evidence));
  const choices = serious.filter((evidence) => !serious.some((other) => dominates(other, evidence)));
  return { choices, isClear: choices.length === 1 && !choices.some(mayBeOneColumn) };
}

function dominates(a: Evidence, b: Evidence): boolean {
  // Decimal commas make rows of one width by themselves, so that is no reason to prefer them.
  if (a.mayBeDecimal && a.longestRun <= b.longestRun && a.quotedRows <= b.quotedRows) return false;
  return SCORES.every((score) => a[score] >= b[score]) && SCORES.some((score) => a[score] > b[score]);
}

/** A first row without the separator is either a title, or the top of a column whose values hold that character. */
function mayBeOneColumn({ separator, isInHeader, isSparse, tightRows, splitsOnlyAmounts }: Evidence): boolean {
  return !isInHeader && (separator === ',' ? tightRows === 0 || splitsOnlyAmounts : isSparse);
}

function scoreSeparator(rows: readonly ByteString[], separator: ByteString): Evidence {
  const tight = new RegExp(separator === '\t' ? separator : `${separator}(?! )`);
  const besideQuote = new RegExp(`(?:^|${separator})"(?:${separator}|$)`);
  const rowsByWidth = new Map<number, number>();
  let [run, longestRun] = [0, 0];
  for (const row of rows) {
    const width = row.split(separator).length;
    run = width > 1 ? run + 1 : 0;
    longestRun = Math.max(longestRun, run);
    if (width > 1) rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
  }
  const split = rows.filter((row) => row.includes(separator));
  const count = (pattern: RegExp): number => split.filter((row) => pattern.test(row)).length;
  const first = rows.findIndex((row) => row.includes(separator));
  return {
    separator,
    longestRun,
    evenRows: Math.max(...rowsByWidth.values()),
    tightRows: count(tight),
    quotedRows: count(besideQuote),
    isInHeader: first === 0,
    isSparse: split.length * 2 <= rows.length - first,
    isAmongCommas: count(/,/) === split.length,
    mayBeDecimal: separator === ',' && count(NON_DECIMAL_COMMA) * 2 < split.length,
    splitsOnlyAmounts: count(AMOUNT) === split.length,
  };
}

function ambiguity(separators: readonly string[]): ToolError {
  const names = separators.map((separator) => NAMES[separator]).join(' or ');
  const choice = separators.length > 1 ? `it could be ${names}` : `${names} could be one, or text`;
  return new ToolError(`the separator is ambiguous: ${choice}; name it with -d`);
}
