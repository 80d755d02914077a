/**
 * Detects whether a CSV input is separated by commas, semicolons, tabs or bars, from its first 64 KiB.
 *
 * Counting characters is not enough, because commas also occur in titles, sentences and European numbers:
 *
 *   # Exported 1 May, 2024
 *   item;price;note
 *   tea;1,50;"green, loose"
 *   milk;0,90;fresh
 *
 * 1. `separator-sample.ts` drops the comment line and hides the content of the quoted field.
 * 2. `separator-scores.ts` compares the candidates on the remaining rows. Here the semicolon wins: it gives every row
 *    three fields, and all the remaining commas are inside numbers.
 * 3. If no candidate wins, the input is refused and the user is asked for -d. For example, `tea;1,50` alone could be
 *    `tea` and `1,50`, or `tea;1` and `50`. If no plausible candidate occurs at all, the comma is used.
 *
 * With `--columns`, the requested names are tried before the scores (see `HeaderTest`). For a pipe, the separator is
 * guessed as early as possible so that output can start, and the guess is checked once the sample is complete.
 */
import { type ByteString, b } from '@tools/core/bytes';
import { type LineEnd, ToolError } from '@tools/core/io';
import { CANDIDATES, sampleRows } from './separator-sample.ts';
import { findBestSeparators } from './separator-scores.ts';

const SAMPLE_SIZE = 64 * 1024;
const NAMES: Readonly<Record<string, string>> = { ',': 'a comma', ';': 'a semicolon', '\t': 'a tab', '|': 'a bar' };

/** Uses the names given to `--columns` to find the separator: the right one splits some row into those names. */
export interface HeaderTest {
  /**
   * Whether passing the test proves the separator, which requires at least two different names. A single name can
   * appear by chance with the wrong separator, as `Weight` does when `Weight, kg;Age` is split at the comma.
   */
  readonly isConclusive: boolean;
  /** Returns whether `separator` splits some row of `sample` into fields that include all the requested names. */
  passes(sample: ByteString, separator: ByteString): boolean;
}

/** Buffers the first blocks of a CSV input until it has detected the separator, and then releases them for parsing. */
export class SeparatorDetector {
  separator: ByteString | undefined;
  private sample: ByteString = '';
  private pending: ByteString = '';

  constructor(
    private readonly lineEnd: LineEnd,
    /**
     * True for a pipe, where more input may never arrive. The separator is then guessed from the first unambiguous
     * rows, and it is an error if the rest of the sample contradicts the guess.
     */
    private readonly isStream: boolean,
    private readonly headerTest?: HeaderTest,
  ) {}

  /** Adds a block of input. Returns all the buffered text if the separator is known, otherwise an empty string. */
  add(block: ByteString): ByteString {
    this.pending = this.pending.concat(block);
    if (this.sample.length < SAMPLE_SIZE) {
      this.sample = this.sample.concat(block.slice(0, SAMPLE_SIZE - this.sample.length));
      if (this.sample.length === SAMPLE_SIZE) this.decide();
      else if (this.isStream) this.separator ??= this.earlyGuess();
    }
    return this.release();
  }

  end(): ByteString {
    if (this.sample.length < SAMPLE_SIZE) this.decide();
    return this.release();
  }

  private release(): ByteString {
    if (this.separator === undefined) return '';
    const { pending } = this;
    this.pending = '';
    return pending;
  }

  private decide(): void {
    const rows = this.rows(this.sample.length < SAMPLE_SIZE);
    const separator = this.separatorFromHeader(rows) ?? detectSeparator(rows);
    if (this.separator !== undefined && this.separator !== separator) throw ambiguity([this.separator, separator]);
    this.separator = separator;
  }

  /**
   * Guesses the separator from an incomplete sample, or returns undefined to wait for more. With `--columns` it waits
   * until the header has arrived, because the rows before the header may be a title.
   */
  private earlyGuess(): ByteString | undefined {
    const rows = this.rows(false);
    const guess = this.separatorFromHeader(rows) ?? obviousSeparator(rows);
    return guess && this.headerTest?.passes(this.sample, guess) === false ? undefined : guess;
  }

  /**
   * Returns the one separator that splits a row into the `--columns` names, or undefined if the names do not decide.
   */
  private separatorFromHeader(rows: readonly ByteString[]): ByteString | undefined {
    const { headerTest, sample } = this;
    if (!headerTest) return undefined;
    const likely = headerTest.isConclusive ? [] : findBestSeparators(rows).choices.map(({ separator }) => separator);
    if (likely.length > 1) return undefined;
    const candidates = likely.length > 0 ? likely : CANDIDATES;
    const passing = candidates.filter((separator) => headerTest.passes(sample, separator));
    return passing.length === 1 ? passing[0] : undefined;
  }

  private rows(isWholeInput: boolean): ByteString[] {
    const rows = sampleRows(this.sample, this.lineEnd, isWholeInput);
    const isCutShort = this.sample.length === SAMPLE_SIZE && rows.length > 1;
    return isCutShort ? rows.slice(0, -1) : rows;
  }
}

function detectSeparator(rows: readonly ByteString[]): ByteString {
  const { choices, isClear } = findBestSeparators(rows);
  if (choices.length > 0 && !isClear) throw ambiguity(choices.map(({ separator }) => separator));
  return choices[0]?.separator ?? b`,`;
}

/** Returns the separator if it is unambiguous and does not look like punctuation, otherwise undefined. */
function obviousSeparator(rows: readonly ByteString[]): ByteString | undefined {
  const { choices, isClear } = findBestSeparators(rows);
  return isClear ? choices.find(({ unspacedRows }) => unspacedRows > 0)?.separator : undefined;
}

function ambiguity(separators: readonly string[]): ToolError {
  const names = separators.map((separator) => NAMES[separator]).join(' or ');
  const choice =
    separators.length > 1 ? `it could be ${names}` : `${names} could be the separator, or part of the text`;
  return new ToolError(`the separator is ambiguous: ${choice}; specify the separator with -d`);
}
