import type { ByteString } from '@tools/core/bytes';
import { type ArgumentsOf, badValue, type Context, lineSource, parseCount, parseEncoding } from '@tools/core/cli';
import { decodeSource, type Encoding, type LineEnd, readLineBatches, UsageError } from '@tools/core/io';
import type { JsonStyle } from '@tools/core/text';
import { isGlob } from '@tools/core/walk';
import type { command } from './flags.ts';

export type Arguments = ArgumentsOf<typeof command>;
type Options = Arguments['options'];

export interface PatternSettings {
  readonly patterns: readonly ByteString[];
  readonly dialect: 'basic' | 'extended' | 'fixed';
  readonly ignoreCase: boolean;
  readonly scope: 'anywhere' | 'word' | 'line';
  readonly utf8: boolean;
  readonly lineEnd: LineEnd;
}

export interface NameRule {
  readonly glob: ByteString;
  readonly includes: boolean;
}

export interface Settings extends PatternSettings {
  readonly files: readonly ByteString[];
  readonly inverts: boolean;
  readonly maxCount: number;
  /** What is said of each file. */
  readonly report: 'lines' | 'count' | 'with' | 'without' | 'nothing';
  readonly linesBefore: number;
  readonly linesAfter: number;
  /** Undefined if groups of lines are not parted. */
  readonly groupSeparator: ByteString | undefined;
  readonly binaryFiles: 'binary' | 'text' | 'without-match';
  readonly nameRules: readonly NameRule[];
  readonly encoding: Encoding | undefined;
  readonly jsonStyle: JsonStyle | undefined;
  /** The flags that need no resolving. */
  readonly options: Options;
}

export function toSettings(args: Arguments, context: Context): Settings {
  const { options, operands, sequence } = args;
  if (new Set(sequence.filter(({ name }) => name === 'dialect').map(({ value }) => value)).size > 1) {
    throw new UsageError('needs at most one of -E, -F and -G');
  }
  const hasPatternFlag = options.regexp !== undefined || options.file !== undefined;
  if (!hasPatternFlag && operands.length === 0) throw new UsageError('needs a pattern');
  const files = hasPatternFlag ? operands : operands.slice(1);
  if (
    options['git-ignore'] &&
    options.directories !== 'recurse' &&
    !files.some((file) => isGlob(file, context.platform))
  ) {
    throw new UsageError('--git-ignore: needs -r, or a glob in quotes');
  }
  const typed = hasPatternFlag ? (options.regexp ?? []) : operands.slice(0, 1);
  const filed = (options.file ?? []).flatMap((path) => readList(path, context));

  const report = options.quiet ? 'nothing' : (options.list ?? (options.count ? 'count' : 'lines'));
  const [before, after] = (['before-context', 'after-context'] as const).map((flag) => {
    const given = options[flag] ?? options.context;
    return given === undefined ? undefined : parseCount(options[flag] ? `--${flag}` : '--context', given);
  });
  const hasGroups = (before ?? after) !== undefined && options.groups !== 'join';
  return {
    patterns: [...new Set(typed.flatMap((patterns) => patterns.split('\n')).concat(filed))],
    dialect: options.dialect ?? 'basic',
    ignoreCase: options.case === 'ignore',
    scope: options['line-regexp'] ? 'line' : options['word-regexp'] ? 'word' : 'anywhere',
    utf8: context.locale.utf8 || options.encoding !== undefined,
    lineEnd: options['null-data'] ? '\0' : '\n',
    files,
    inverts: options['invert-match'] ?? false,
    maxCount: parseMaxCount(options['max-count'] ?? '-1'),
    report,
    linesBefore: report === 'lines' ? (before ?? 0) : 0,
    linesAfter: report === 'lines' ? (after ?? 0) : 0,
    groupSeparator: hasGroups ? (options['group-separator'] ?? '--') : undefined,
    binaryFiles: parseBinaryFiles(options['binary-files'] ?? 'binary'),
    nameRules: nameRules(args, context),
    encoding: parseEncoding(options.encoding),
    jsonStyle: options.jsonStyle,
    options,
  };
}

function parseBinaryFiles(text: ByteString): Settings['binaryFiles'] {
  if (text === 'binary' || text === 'text' || text === 'without-match') return text;
  throw badValue('--binary-files', text, 'one of binary, text, without-match');
}

/** A negative number means no limit. */
function parseMaxCount(text: ByteString): number {
  if (!/^\s*[+-]?\d+$/.test(text)) throw badValue('--max-count', text, 'a whole number');
  return Number(text) < 0 ? Number.POSITIVE_INFINITY : Number(text);
}

function nameRules({ sequence }: Arguments, context: Context): NameRule[] {
  return sequence.flatMap(({ name, value }) => {
    const globs = name === 'exclude-from' ? readList(String(value), context) : [String(value)];
    return ['include', 'exclude', 'exclude-from'].includes(name)
      ? globs.map((glob) => ({ glob, includes: name === 'include' }))
      : [];
  });
}

/** UTF-16 is decoded, since as bytes it could match nothing that was meant. */
function readList(path: ByteString, context: Context): ByteString[] {
  return context.orExit(path, () => {
    const input = context.open(path);
    const lines = [...readLineBatches(lineSource(context, path, decodeSource(input, 'auto')), '\n')].flat();
    input.close();
    return lines;
  });
}
