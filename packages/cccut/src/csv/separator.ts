/**
 * Finds a file's separator from its first rows. Each candidate is scored in several ways, and one wins only if no
 * other beats it in any of them: a guess would move values between columns without a word.
 */
import { type ByteString, Failure, type LineEnd } from '@tools/core/io';

const SAMPLE_SIZE = 64 * 1024;
const NAMES: Readonly<Record<string, string>> = { ',': 'a comma', ';': 'a semicolon', '\t': 'a tab', '|': 'a bar' };
const CANDIDATES = [',', ';', '\t'];

/** A field that is quoted under any of the candidates, or that the end of the sample cuts short. */
const QUOTED_FIELD = /(?<![^,;\t\r\n\0])"[^"]*(?:""[^"]*)*(?:"(?![^,;\t\r\n\0])|$)/g;
const DECIMAL_NUMBER = /^[-+]?[\d.]+,\d+$/;

interface Evidence {
  readonly separator: ByteString;
  /** Rows in which it is not just punctuation, with a space after it. */
  readonly tightRows: number;
  /** More is better in each. */
  readonly scores: readonly number[];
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
  ) {}

  /** Returns the text that can be parsed now. */
  add(block: ByteString): ByteString {
    this.held += block;
    if (this.sample.length < SAMPLE_SIZE) {
      this.sample += block.slice(0, SAMPLE_SIZE - this.sample.length);
      if (this.sample.length === SAMPLE_SIZE) this.settle();
      else if (this.isStream) this.separator ??= earlyGuess(this.rows());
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
    const separator = detectSeparator(this.rows());
    if (this.separator !== undefined && this.separator !== separator) throw ambiguity([this.separator, separator]);
    this.separator = separator;
  }

  /** The rows that are not blank, with a lone quote for each quoted field. */
  private rows(): ByteString[] {
    const rows = this.sample.replace(QUOTED_FIELD, '"').split(this.lineEnd === '\n' ? /[\r\n]/ : '\0');
    const isCutShort = this.sample.length === SAMPLE_SIZE && rows.length > 1;
    return (isCutShort ? rows.slice(0, -1) : rows).filter((row) => row !== '');
  }
}

function detectSeparator(rows: readonly ByteString[]): ByteString {
  const [leader, ...rivals] = findLeaders(rows);
  if (!leader) {
    if (rows.length > 1 && rows.slice(-2).every((row) => row.includes('|'))) throw ambiguity(['|']);
    return ',';
  }
  if (rivals.length > 0) throw ambiguity([leader, ...rivals].map(({ separator }) => separator));
  if (mayBeOneColumn(rows, leader.separator)) throw ambiguity([leader.separator]);
  return leader.separator;
}

function earlyGuess(rows: readonly ByteString[]): ByteString | undefined {
  const [leader, ...rivals] = findLeaders(rows);
  const isClear = leader && leader.tightRows > 0 && rivals.length === 0 && !mayBeOneColumn(rows, leader.separator);
  return isClear ? leader.separator : undefined;
}

/** The candidates that no other outdoes. */
function findLeaders(rows: readonly ByteString[]): Evidence[] {
  const present = CANDIDATES.filter((separator) => rows.some((row) => row.includes(separator)));
  const all = present
    .map((separator) => weigh(rows, separator))
    // A semicolon in a sentence further down makes no columns.
    .filter(({ separator, tightRows }) => separator === ',' || tightRows > 0 || rows[0]?.includes(separator));
  const isAsGood = (a: Evidence, b: Evidence): boolean =>
    a.scores.every((score, index) => score >= (b.scores[index] ?? 0));
  return all.filter((each) => !all.some((other) => isAsGood(other, each) && !isAsGood(each, other)));
}

function weigh(rows: readonly ByteString[], separator: ByteString): Evidence {
  const tight = new RegExp(separator === '\t' ? separator : `${separator}(?! )`);
  const besideQuote = new RegExp(`(?:^|${separator})"(?:${separator}|$)`);
  const rowsByWidth = new Map<number, number>();
  let [run, longestRun, tightRows, quotedRows] = [0, 0, 0, 0];
  for (const row of rows) {
    const width = row.split(separator).length;
    run = width > 1 ? run + 1 : 0;
    if (run === 0) continue;
    longestRun = Math.max(longestRun, run);
    rowsByWidth.set(width, (rowsByWidth.get(width) ?? 0) + 1);
    if (tight.test(row)) tightRows++;
    if (besideQuote.test(row)) quotedRows++;
  }
  return { separator, tightRows, scores: [longestRun, Math.max(...rowsByWidth.values()), tightRows, quotedRows] };
}

/** A header without the separator is either a title or the top of a column whose values hold that character. */
function mayBeOneColumn(rows: readonly ByteString[], separator: ByteString): boolean {
  const first = rows.findIndex((row) => row.includes(separator));
  if (first === 0) return false;
  const split = rows.filter((row) => row.includes(separator));
  return separator === ',' ? split.every((row) => DECIMAL_NUMBER.test(row)) : split.length * 2 <= rows.length - first;
}

function ambiguity(separators: readonly ByteString[]): Failure {
  const names = separators.map((separator) => NAMES[separator]).join(' or ');
  const choice = separators.length > 1 ? `it could be ${names}` : `${names} could be one, or text`;
  return new Failure(`the separator is ambiguous: ${choice}; name it with -d`);
}
