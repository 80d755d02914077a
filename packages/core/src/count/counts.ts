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

export function pickCounts<Field extends CountField>(counts: Counts, fields: readonly Field[]): Pick<Counts, Field> {
  return Object.fromEntries(fields.map((field) => [field, counts[field]])) as Pick<Counts, Field>;
}
