import type { ByteString } from '@tools/core/bytes';

export interface SearchedFile {
  /** The file name to show in the output: the path or, for standard input, `(standard input)` or the `--label`. */
  readonly name: ByteString;
  readonly isStandardInput: boolean;
  /** Whether several files may be searched. If so, lines are prefixed with the file name unless -h is given. */
  readonly isOneOfMany: boolean;
  /** The file's size in bytes, from which -T works out the width of numbers. Undefined without -T, and for a stream. */
  readonly size: number | undefined;
}

export interface Line {
  readonly text: ByteString;
  /** The line number, from 1. It is valid only with -n or JSON output, because lines are not counted otherwise. */
  readonly number: number;
  readonly offset: number;
  /** True for a selected line, false for a context line. */
  readonly isSelected: boolean;
}

export interface Printer {
  startFile(file: SearchedFile): void;
  /** Called before a line that does not directly follow the last printed line, so that `--` can be printed. */
  startGroup(): void;
  /** Prints a line. Returns false if the line was suppressed because it is not valid text. */
  line(line: Line): boolean;
  /**
   * Prints many whole lines at once, and returns false if any was suppressed as invalid text. Defined only when the
   * current file's lines are printed unchanged, with no prefix or colour.
   */
  readonly bareLines?: ((lines: Buffer) => boolean) | undefined;
  count(count: number): void;
  name(): void;
  end(): void;
}
