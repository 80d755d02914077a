/**
 * The result of counting a text. Each field has the value that `ccwc` prints for the same input.
 *
 * @example
 * ```js
 * import { count } from '@tools/core/count';
 *
 * const { lines, words, chars, bytes } = count('naïve café\n');
 * console.log(lines, words, chars, bytes); // 1 2 11 13
 * ```
 */
export interface Counts {
  /** The number of newline bytes, as `wc -l` counts. A last line without a newline is not counted. */
  lines: number;
  /** The number of words, as `wc -w` counts. A word is a run of characters other than white space. */
  words: number;
  /** The number of characters (code points), as `wc -m` counts. Bytes that are not valid UTF-8 are not counted. */
  chars: number;
  /** The number of bytes, as `wc -c` counts. */
  bytes: number;
  /** The width of the widest line in terminal columns, as `wc -L` measures. Tab stops are 8 columns apart. */
  maxLineLength: number;
  /** The number of paragraphs. Paragraphs are separated by lines that are empty or hold only white space. */
  paragraphs: number;
}

/**
 * The name of one field of {@link Counts}. The `fields` option takes a list of these names.
 *
 * @example
 * ```js
 * import { count } from '@tools/core/count';
 *
 * console.log(count('one\n\ntwo\n', { fields: ['paragraphs'] })); // { paragraphs: 2 }
 * ```
 */
export type CountField = keyof Counts;

export const COUNT_FIELDS: readonly CountField[] = ['lines', 'words', 'chars', 'bytes', 'maxLineLength', 'paragraphs'];

/**
 * The options of `count`, `countFile`, `countStream` and `Counter`.
 *
 * @example
 * ```js
 * import { count } from '@tools/core/count';
 *
 * console.log(count('é', { fields: ['chars'] })); // { chars: 1 }
 * console.log(count('é', { fields: ['chars'], utf8: false })); // { chars: 2 }
 * ```
 */
export interface CountOptions<Field extends CountField = CountField> {
  /** The counts to compute and return. Asking for fewer is faster. The default is all six. */
  readonly fields?: readonly Field[];
  /** Whether the input is UTF-8. If false, every byte is one character, as in the C locale. The default is true. */
  readonly utf8?: boolean;
  /**
   * Whether a no-break space, such as U+00A0, separates words. If false, it is part of a word, as POSIX requires. The
   * default is true.
   */
  readonly noBreakSpaces?: boolean;
}

/**
 * The counts for one range of lines in a file that several threads count. If one range ends inside a paragraph and the
 * next starts inside one, the caller counts that paragraph only once.
 */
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
