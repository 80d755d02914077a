import { type ByteString, b } from '@tools/core/bytes';
import { type Context, parseCount } from '@tools/core/cli';
import type { JsonStyle } from '@tools/core/text';
import type { Arguments } from '../flags.ts';

export interface OutputSettings {
  /** What is printed for each file. */
  readonly report: 'lines' | 'count' | 'with' | 'without' | 'nothing';
  readonly onlyMatching: boolean;
  /** Whether anything is printed between selected lines. */
  readonly hasContext: boolean;
  readonly linesBefore: number;
  readonly linesAfter: number;
  /** Undefined if groups of lines are not separated. */
  readonly groupSeparator: ByteString | undefined;
  /** By default, names are shown if there may be several files. */
  readonly showsNames: boolean | undefined;
  readonly showsLineNumbers: boolean;
  /** Whether lines have to be counted, as they do for JSON too. */
  readonly numbersLines: boolean;
  readonly showsOffsets: boolean;
  readonly nulAfterName: boolean;
  readonly initialTab: boolean;
  readonly label: ByteString | undefined;
  readonly color: boolean;
  readonly jsonStyle: JsonStyle | undefined;
}

type ContextSettings = Pick<OutputSettings, 'hasContext' | 'linesBefore' | 'linesAfter' | 'groupSeparator'>;

const NO_CONTEXT: ContextSettings = { hasContext: false, linesBefore: 0, linesAfter: 0, groupSeparator: undefined };

export function outputSettings({ options }: Arguments, context: Context): OutputSettings {
  const report = options.quiet ? 'nothing' : (options.list ?? (options.count && 'count') ?? 'lines');
  const contextLines = contextSettings(options);
  return {
    report,
    onlyMatching: options['only-matching'] ?? false,
    ...(report === 'lines' ? contextLines : NO_CONTEXT),
    showsNames: options.names && options.names === 'show',
    showsLineNumbers: options['line-number'] ?? false,
    numbersLines: report === 'lines' && (options['line-number'] ?? options.jsonStyle !== undefined),
    showsOffsets: options['byte-offset'] ?? false,
    nulAfterName: options.null ?? false,
    initialTab: options['initial-tab'] ?? false,
    label: options.label,
    color: context.wantsColor(options.color ?? 'never'),
    jsonStyle: options.jsonStyle,
  };
}

function contextSettings(options: Arguments['options']): ContextSettings {
  const [before, after] = (['before-context', 'after-context'] as const).map((flag) => {
    const given = options[flag] ?? options.context;
    return given === undefined ? undefined : parseCount(options[flag] ? `--${flag}` : '--context', given);
  });
  if (before === undefined && after === undefined) return NO_CONTEXT;
  const groupSeparator = options.groups === 'join' ? undefined : (options['group-separator'] ?? b`--`);
  return { hasContext: true, linesBefore: before ?? 0, linesAfter: after ?? 0, groupSeparator };
}
