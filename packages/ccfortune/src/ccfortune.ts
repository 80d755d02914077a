import { type ByteString, isValidUtf8 } from '@tools/core/bytes';
import { badValue, type Context, parseEncoding } from '@tools/core/cli';
import { decodeSource, ToolError, UsageError } from '@tools/core/io';
import { readRegex, toMatchable, toRegExp } from '@tools/core/pattern';
import { maskUnprintable } from '@tools/core/text';
import { BUILT_IN_ENTRIES } from './built-in.ts';
import { BinaryFileError, readEntries } from './entries.ts';
import type { Arguments } from './flags.ts';
import { Reservoir } from './reservoir.ts';
import { findFiles } from './sources.ts';

interface Entry {
  readonly text: ByteString;
  readonly path: ByteString;
}

export function ccfortune(args: Arguments, context: Context): void {
  const { match, seed, 'ignore-case': ignoreCase = false } = args.options;
  if (ignoreCase && match === undefined) throw new UsageError('-i: needs -m');
  if (seed !== undefined && !/^-?\d+$/.test(seed)) throw badValue('--seed', seed, 'a whole number');

  if (match === undefined) {
    const reservoir = new Reservoir<Entry>(seed && String(BigInt(seed)));
    forEachEntry(args, context, (entry) => reservoir.enter(entry));
    if (reservoir.sample) print(reservoir.sample, '\n', context);
    else if (context.status === 0) throw new ToolError('the sources hold no entries');
    return;
  }
  const expression = toRegExp(readRegex(match, { dialect: 'extended', utf8: true }), { utf8: true, ignoreCase });
  let hasMatched = false;
  forEachEntry(args, context, (entry) => {
    if (!expression.test(toMatchable(entry.text, true))) return;
    hasMatched = true;
    print(entry, '\n%\n', context);
  });
  if (!hasMatched) context.status = 1;
}

function forEachEntry({ options, operands }: Arguments, context: Context, take: (entry: Entry) => void): void {
  const encoding = parseEncoding(options.encoding) ?? 'auto';
  const files = findFiles(operands, context);
  if (!files) for (const text of BUILT_IN_ENTRIES) take({ text, path: '' });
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

/** Old fortunes underline with backspaces, so a terminal gets those, but no other commands. */
function print({ text, path }: Entry, ending: string, context: Context): void {
  const { stdout } = context;
  if (!isValidUtf8(text))
    context.warn(`${context.quote(path)}: an entry is not UTF-8; name the encoding with --encoding`);
  stdout.write((stdout.isTerminal ? text.replace(/[^\b\t\n]+/g, (run) => maskUnprintable(run, true)) : text) + ending);
}
