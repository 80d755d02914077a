import { type ByteString, toBytes } from '@tools/core/bytes';
import { type Entry, isDots } from './gather/entry.ts';

/** The counts that `--summary` prints. Every entry that is not a directory counts as a file. */
export interface Summary {
  directories: number;
  files: number;
}

export function summarize(entries: readonly Entry[]): Summary {
  const summary: Summary = { directories: 0, files: 0 };
  for (const entry of entries) if (!isDots(entry)) summary[entry.type === 'directory' ? 'directories' : 'files']++;
  return summary;
}

export function addSummary(sum: Summary, next: Summary): void {
  sum.directories += next.directories;
  sum.files += next.files;
}

export function summaryLine({ directories, files }: Summary): ByteString {
  return toBytes(`${directories} director${directories === 1 ? 'y' : 'ies'}, ${files} file${files === 1 ? '' : 's'}`);
}
