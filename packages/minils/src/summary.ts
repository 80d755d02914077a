import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Entry } from './gather/entry.ts';

/** How many entries have been listed. All that is not a directory is a file. */
export interface Summary {
  directories: number;
  files: number;
}

export function summarize(entries: readonly Entry[]): Summary {
  const summary: Summary = { directories: 0, files: 0 };
  for (const { type, isDots } of entries) if (!isDots) summary[type === 'directory' ? 'directories' : 'files']++;
  return summary;
}

export function addSummary(sum: Summary, next: Summary): Summary {
  sum.directories += next.directories;
  sum.files += next.files;
  return sum;
}

export function summaryLine({ directories, files }: Summary): ByteString {
  return toBytes(`${directories} director${directories === 1 ? 'y' : 'ies'}, ${files} file${files === 1 ? '' : 's'}`);
}
