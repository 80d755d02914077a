import { type ByteString, b } from '@tools/core/bytes';
import { type Context, parseCount } from '@tools/core/cli';
import type { JsonStyle } from '@tools/core/text';
import type { Arguments } from '../flags.ts';

export interface OutputSettings {
  /**
   * What to print for each file: its selected `lines`, their `count` (-c), the name of a file `with` (-l) or `without`
   * (-L) a match, or `nothing` (-q).
   */
  readonly report: 'lines' | 'count' | 'with' | 'without' | 'nothing';
  readonly onlyMatching: boolean;
  /** Whether -A, -B or -C is in effect. It is true even for `-C 0`, which still prints group separators. */
  readonly hasContext: boolean;
  readonly linesBefore: number;
  readonly linesAfter: number;
  /** The line printed between groups of context, `--` by default. Undefined if no separator is printed. */
  readonly groupSeparator: ByteString | undefined;
  /** True for -H and false for -h. If undefined, file names are shown when several files may be searched. */
  readonly showsNames: boolean | undefined;
  readonly showsLineNumbers: boolean;
  /** Whether line numbers must be computed, which is the case for -n and for JSON output. */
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
