import type { ByteString } from '@tools/core/bytes';

export interface SearchedFile {
  /** What it is called in the output. */
  readonly name: ByteString;
  readonly isStandardInput: boolean;
  /** Whether its lines carry its name, unless a flag says otherwise. */
  readonly isOneOfMany: boolean;
  /** Undefined for a stream, and unless numbers are aligned by it. */
  readonly size: number | undefined;
}

export interface Line {
  readonly text: ByteString;
  /** Counted only if the output shows it. */
  readonly number: number;
  readonly offset: number;
  /** False for a line of context. */
  readonly isSelected: boolean;
}

export interface Printer {
  startFile(file: SearchedFile): void;
  /** Comes before lines that do not follow on from the last one printed. */
  startGroup(): void;
  /** False if the line was withheld, as bytes that are not text. */
  line(line: Line): boolean;
  /** Set while the current file's lines are printed just as they are, so that many can be at once. Returns as `line` does. */
  readonly bareLines?: ((lines: Buffer) => boolean) | undefined;
  count(count: number): void;
  name(): void;
  end(): void;
}
