import type { ByteString } from '@tools/core/bytes';
import { type Context, nulListHint } from '@tools/core/cli';
import { withHint } from '@tools/core/io';
import { isAbsolute } from '@tools/core/path';
import type { Pool, Runner } from '@tools/core/pool';
import { TotalSizes } from '@tools/core/sizes';
import { ownersOn } from '@tools/core/stat';
import type { Child } from '@tools/core/walker';
import { Describer } from './describer.ts';
import { FORMAT_HINT } from './flags.ts';
import { nameHint } from './gather/path-list.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { legacyPrinter } from './print/legacy-printer.ts';
import type { Printer } from './print/printer.ts';
import { textPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

interface Jobs {
  readonly printer: Printer;
  readonly describeEach: Runner<ByteString>;
}

export function defineJobs(settings: Settings, context: Context, pool: Pool): Jobs {
  const printer = printerFor(settings, context);
  const levels = { totals: Math.max(0, settings.depth - 1), infos: 0 };
  const totals = settings.totalSize ? new TotalSizes(levels, context, pool) : undefined;
  const describer = new Describer(settings, printer, context, totals);
  const isPiped = settings.operands.length === 0;

  const describe = (path: ByteString): Child[] | undefined => {
    try {
      return path === '-' && !isPiped ? void describer.describeStandardInput() : describer.describe(path);
    } catch (error) {
      return void context.report(
        path,
        withHint(error, () => hintFor(path, settings, context)),
      );
    }
  };
  const describeEach = pool.define<ByteString | Child>({
    name: 'paths',
    isSerial: settings.totalSize,
    step: (item) => (typeof item === 'string' ? describe(item) : describer.describeFound(item)),
  });
  return { printer, describeEach };
}

function hintFor(path: ByteString, settings: Settings, { platform, stdout }: Context): string | undefined {
  const { operands, directory, strayFormat } = settings;
  if (operands.length > 0) return path === strayFormat ? FORMAT_HINT : undefined;
  const hint = (settings.nulSeparated && nulListHint(path)) || nameHint(path);
  if (hint || directory !== undefined || isAbsolute(path, platform)) return hint;
  return stdout.isFirst('hint') ? 'if the names are from another directory, add -C DIR' : undefined;
}

function printerFor({ output }: Settings, context: Context): Printer {
  const printContext = { context, owners: ownersOn(context.platform) };
  if (output.kind === 'json') return jsonPrinter(output, printContext);
  return output.kind === 'legacy' ? legacyPrinter(output, printContext) : textPrinter(output, printContext);
}
