export interface Counts {
  /** Newline bytes. */
  lines: number;
  /** Runs of anything but white space. */
  words: number;
  /** Valid characters. */
  chars: number;
  bytes: number;
  /** The display width of the widest line. */
  maxLineLength: number;
  /** Runs of lines that hold more than white space. */
  paragraphs: number;
}

export type CountField = keyof Counts;

export const COUNT_FIELDS: readonly CountField[] = ['lines', 'words', 'chars', 'bytes', 'maxLineLength', 'paragraphs'];

export interface CountOptions<Field extends CountField = CountField> {
  /** What to count; everything by default. Only the work these need is done. */
  readonly fields?: readonly Field[];
  /** False takes every byte for a character, as the C locale does. */
  readonly utf8?: boolean;
  /** False keeps no-break spaces inside words, as POSIX asks. */
  readonly noBreakSpaces?: boolean;
}

/** Counts of a stretch of lines, with what it takes to join them to those of the next. */
export interface RangeCounts extends Counts {
  startsInParagraph: boolean;
  endsInParagraph: boolean;
}

export function zeroCounts(): RangeCounts {
  return {
    lines: 0,
    words: 0,
    chars: 0,
    bytes: 0,
    maxLineLength: 0,
    paragraphs: 0,
    startsInParagraph: false,
    endsInParagraph: false,
  };
}

/** The total of separate inputs. */
export function addCounts(a: Counts, b: Counts): Counts {
  return {
    lines: a.lines + b.lines,
    words: a.words + b.words,
    chars: a.chars + b.chars,
    bytes: a.bytes + b.bytes,
    maxLineLength: Math.max(a.maxLineLength, b.maxLineLength),
    paragraphs: a.paragraphs + b.paragraphs,
  };
}

/** The counts of two neighbouring ranges of one input. */
export function joinCounts(a: RangeCounts, b: RangeCounts): RangeCounts {
  if (a.bytes === 0 || b.bytes === 0) return a.bytes === 0 ? b : a;
  const sum = addCounts(a, b);
  if (a.endsInParagraph && b.startsInParagraph) sum.paragraphs--;
  return Object.assign(sum, { startsInParagraph: a.startsInParagraph, endsInParagraph: b.endsInParagraph });
}

export function pickCounts<Field extends CountField>(counts: Counts, fields: readonly Field[]): Pick<Counts, Field> {
  return Object.fromEntries(fields.map((field) => [field, counts[field]])) as Pick<Counts, Field>;
}
