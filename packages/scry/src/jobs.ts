import type { ByteString } from '@tools/core/bytes';
import type { Context } from '@tools/core/cli';
import type { Pool, Runner } from '@tools/core/pool';
import { TotalSizes } from '@tools/core/sizes';
import { createOwners } from '@tools/core/stat';
import type { PendingEntry } from '@tools/core/walk';
import { Describer } from './describer.ts';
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
  const cacheDepths = { totals: Math.max(0, settings.depth - 1), infos: 0 };
  const totals = settings.totalSize ? new TotalSizes(cacheDepths, context, pool) : undefined;
  const describer = new Describer(settings, printer, context, totals);
  const describeEach = pool.define<ByteString | PendingEntry>({
    name: 'paths',
    isSequential: settings.totalSize,
    run: (task) => ({ tasks: typeof task === 'string' ? describer.describe(task) : describer.describeFound(task) }),
  });
  return { printer, describeEach };
}

function printerFor({ output }: Settings, context: Context): Printer {
  const printContext = { context, owners: createOwners(context.platform) };
  if (output.kind === 'json') return jsonPrinter(output, printContext);
  return output.kind === 'legacy' ? legacyPrinter(output, printContext) : textPrinter(output, printContext);
}
