/** A tool's manual as sections, which the man page and the reference each write out in their own markup. */
import { join } from 'node:path';
import { bundleRequire } from 'bundle-require';
import {
  type Command,
  describeFlag,
  type FlagRow,
  flagsByHeading,
  formatFlag,
  type Glossary,
  type Manual,
} from '../../packages/core/src/cli/command.ts';
import { STACK_VARIABLE } from '../../packages/core/src/cli/context.ts';

export interface Page {
  readonly command: Command;
  readonly description: readonly string[];
  readonly options: readonly Glossary[];
  readonly glossaries: readonly Glossary[];
  readonly environment: Glossary['rows'];
  readonly exitStatus: Glossary['rows'];
  readonly examples: Glossary['rows'];
  /** Such as `ls(1)`. */
  readonly seeAlso: readonly string[];
}

const COMMON_ENVIRONMENT: Glossary['rows'] = [
  [
    'LC_ALL, LC_CTYPE, LC_COLLATE, LANG',
    'The locale, where characters or their order matter. C and POSIX mean bytes; any other, and none, means UTF-8.',
  ],
  [STACK_VARIABLE, 'If set, each error is followed by its stack trace.'],
];

const USUAL_EXIT_STATUS: Glossary['rows'] = [
  ['0', 'Success.'],
  ['1', 'Bad usage, or any other error.'],
];

export async function readPage(directory: string): Promise<Page> {
  const load = async <Exports>(file: string): Promise<Exports> =>
    (await bundleRequire({ filepath: join(directory, 'src', file), tsconfig: join(directory, 'tsconfig.json') })).mod;
  const { command } = await load<{ command: Command }>('flags.ts');
  const { manual } = await load<{ manual: Manual }>('manual.ts');
  return {
    command,
    description: [...manual.description, ...(command.notes ?? [])],
    options: [...flagsByHeading(command)].map(([heading, rows]) => ({ heading, rows: rows.map(optionRow) })),
    glossaries: command.glossaries ?? [],
    environment: [...(manual.environment ?? []), ...COMMON_ENVIRONMENT],
    exitStatus: [...(manual.exitStatus ?? USUAL_EXIT_STATUS), ['141', 'The reader of the output left early.']],
    examples: command.examples.map(([commandLine, meaning]) => [commandLine, sentence(meaning)]),
    seeAlso: manual.seeAlso.map((page) => (page.endsWith(')') ? page : `${page}(1)`)),
  };
}

function optionRow(row: FlagRow): [string, string] {
  const { aliases = [], details } = row.flag;
  const term = [formatFlag(row), ...aliases.map((alias) => `--${alias}`)].join(', ');
  return [term, [sentence(describeFlag(row)), details].filter(Boolean).join(' ')];
}

function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}
