import type { ByteString, Text } from '@tools/core/bytes';
import { type Context, nulListHint } from '@tools/core/cli';
import { errorCode, withHint } from '@tools/core/io';
import { isAbsolute } from '@tools/core/path';
import type { Pool, Runner } from '@tools/core/pool';
import { TotalSizes } from '@tools/core/sizes';
import { ownersOn } from '@tools/core/stat';
import type { Child } from '@tools/core/walk';
import { Describer } from './describer.ts';
import { FORMAT_HINT } from './flags.ts';
import { nameHint } from './gather/path-list.ts';
import { jsonPrinter } from './print/json-printer.ts';
import { legacyPrinter } from './print/legacy-printer.ts';
import type { Printer } from './print/printer.ts';
import { textPrinter } from './print/text-printer.ts';
import type { Settings } from './settings.ts';

const DIRECTORY_HINT = 'if the names are from another directory, add -C DIR';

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
      if (path !== '-' || isPiped) return describer.describe(path);
      describer.describeStandardInput();
    } catch (error) {
      reportPath(path, error, settings, context);
    }
    return undefined;
  };
  const describeEach = pool.define<ByteString | Child>({
    name: 'paths',
    isSequential: settings.totalSize,
    run: (task) => ({ tasks: typeof task === 'string' ? describe(task) : describer.describeFound(task) }),
  });
  return { printer, describeEach };
}

/** Reports an operand or a listed path, with the likely cause if it is missing. */
function reportPath(path: ByteString, error: unknown, settings: Settings, context: Context): void {
  const { operands, directory, strayFormat, nulSeparated } = settings;
  const messageWith = (hint: string | false | undefined): Text =>
    context.errorMessage(
      path,
      withHint(error, () => hint),
    );
  const isPiped = operands.length === 0;
  const hint = isPiped ? (nulSeparated && nulListHint(path)) || nameHint(path) : path === strayFormat && FORMAT_HINT;
  const mayBeElsewhere = isPiped && directory === undefined && !isAbsolute(path, context.platform);
  if (hint || !mayBeElsewhere || errorCode(error) !== 'ENOENT') context.fail(messageWith(hint));
  else {
    context.raiseStatus();
    context.warnOnce('directory hint', messageWith(DIRECTORY_HINT), messageWith(undefined));
  }
}

function printerFor({ output }: Settings, context: Context): Printer {
  const printContext = { context, owners: ownersOn(context.platform) };
  if (output.kind === 'json') return jsonPrinter(output, printContext);
  return output.kind === 'legacy' ? legacyPrinter(output, printContext) : textPrinter(output, printContext);
}
