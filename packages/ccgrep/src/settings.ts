import { type ByteString, b } from '@tools/core/bytes';
import { badValue, type Context, parseEncoding, type ThreadSettings, threadSettings } from '@tools/core/cli';
import { type Arguments, BINARY_TYPES } from './flags.ts';
import { type FileSettings, fileSettings } from './settings/files.ts';
import { type OutputSettings, outputSettings } from './settings/output.ts';
import { type PatternSettings, patternSettings } from './settings/patterns.ts';
import { withTranslation } from './settings/perl.ts';

export interface Settings extends PatternSettings, FileSettings, OutputSettings, ThreadSettings {
  readonly inverts: boolean;
  readonly maxCount: number;
  readonly binaryFiles: (typeof BINARY_TYPES)[number];
  /** The validated value of `--encoding`. It stays a name because a decoder cannot be sent to worker threads. */
  readonly encoding: ByteString | undefined;
  readonly hidesFileErrors: boolean;
}

export function toSettings(args: Arguments, context: Context): Promise<Settings> {
  const { options } = args;
  const encoding = parseEncoding(options.encoding) && options.encoding;
  return withTranslation({
    ...patternSettings(args, context),
    ...outputSettings(args, context),
    ...fileSettings(args, context),
    inverts: options['invert-match'] ?? false,
    maxCount: parseMaxCount(options['max-count'] ?? b`-1`),
    binaryFiles: parseBinaryFiles(options['binary-files'] ?? b`binary`),
    encoding,
    hidesFileErrors: options['no-messages'] ?? false,
    ...threadSettings(options),
  });
}

/** Parses the value of `--binary-files`. As in GNU grep, the value cannot be abbreviated. */
function parseBinaryFiles(text: ByteString): Settings['binaryFiles'] {
  const type = BINARY_TYPES.find((each) => each === text);
  if (!type) throw badValue('--binary-files', text, `one of ${BINARY_TYPES.join(', ')}`);
  return type;
}

/** Parses the value of `--max-count`. A negative number means no limit, and gives Infinity. */
function parseMaxCount(text: ByteString): number {
  if (!/^\s*[+-]?\d+$/.test(text)) throw badValue('--max-count', text, 'a whole number');
  return Number(text) < 0 ? Number.POSITIVE_INFINITY : Number(text);
}
