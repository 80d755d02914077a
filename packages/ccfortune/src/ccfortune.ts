import { type ByteString, b, isValidUtf8, toBytes } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import { decodeSource, ToolError } from '@tools/core/io';
import { decodeLossless, guardStackOverflow } from '@tools/core/pattern';
import { BUILT_IN_ENTRIES } from './built-in.ts';
import { BinaryFileError, readEntries } from './entries.ts';
import { Reservoir } from './reservoir.ts';
import type { Settings } from './settings.ts';
import { findFiles } from './sources.ts';

interface Entry {
  readonly text: ByteString;
  readonly path: ByteString;
}

export function ccfortune(settings: Settings, context: Context): void {
  const { pattern, seed } = settings;
  if (!pattern) {
    const reservoir = new Reservoir<Entry>(seed);
    forEachEntry(settings, context, (entry) => reservoir.add(entry));
    if (reservoir.sample) print(reservoir.sample, '\n', context);
    else if (context.status === 0) throw new ToolError('the fortune files contain no entries');
    return;
  }
  let hasMatched = false;
  forEachEntry(settings, context, (entry) => {
    if (!guardStackOverflow('an entry', () => pattern.test(decodeLossless(entry.text, true)))) return;
    hasMatched = true;
    print(entry, b`\n%\n`, context);
  });
  if (!hasMatched) context.raiseStatus(1);
}

/** Calls `take` with each entry of each fortune file, or with the built-in entries if there are no files. */
function forEachEntry({ operands, encoding }: Settings, context: Context, take: (entry: Entry) => void): void {
  const files = findFiles(operands, context);
  if (!files) for (const text of BUILT_IN_ENTRIES) take({ text: toBytes(text), path: '' });
  for (const { path, isNamed } of files ?? []) {
    context.withInput(path, (input) => {
      try {
        for (const text of readEntries(decodeSource(input, encoding))) take({ text, path });
      } catch (error) {
        if (isNamed || !(error instanceof BinaryFileError)) throw error;
      }
    });
  }
}

function print({ text, path }: Entry, ending: ByteString, context: Context): void {
  if (!isValidUtf8(text))
    context.warn(`${context.quote(path)}: an entry is not valid UTF-8; specify the file's encoding with --encoding`);
  context.stdout.write(context.display(text, 'prose').concat(ending));
}
