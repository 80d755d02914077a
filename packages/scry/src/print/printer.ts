import type { Context } from '@tools/core/cli';
import type { Owners } from '@tools/core/stat';
import type { File } from '../gather/file.ts';
import type { FileSystem } from '../gather/file-system.ts';

/** An output format: labelled text, JSON, or GNU stat's layouts. */
export interface Printer {
  file(file: File): void;
  fileSystem(system: FileSystem): void;
  end(): void;
}

export interface PrintContext {
  readonly context: Context;
  readonly owners: Owners;
}
