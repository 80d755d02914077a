/** Collects a tool's manual as plain-text sections, which man-page.ts renders as roff and reference.ts as Markdown. */
import { join } from 'node:path';
import { bundleRequire } from 'bundle-require';
import type { Command, Glossary, Manual } from '../../packages/core/src/cli/command.ts';
import { STACK_VARIABLE } from '../../packages/core/src/cli/context.ts';
import { describeFlag, type FlagRow, flagsByHeading, formatFlag } from '../../packages/core/src/cli/flag-rows.ts';

export interface Page {
  readonly command: Command;
  readonly description: readonly string[];
  readonly options: readonly Glossary[];
  readonly glossaries: readonly Glossary[];
  readonly environment: Glossary['rows'];
  readonly exitStatus: Glossary['rows'];
  readonly examples: Glossary['rows'];
  /** Related man pages, such as `ls(1)`. */
  readonly seeAlso: readonly string[];
}

const COMMON_ENVIRONMENT: Glossary['rows'] = [
  [
    'LC_ALL, LC_CTYPE, LC_COLLATE, LANG',
    'These select the locale, for tools that depend on character encoding or sort order. In the C and POSIX locales, each byte is one character. In any other locale, or if none is set, text is read as UTF-8.',
  ],
  [
    'POSIXLY_CORRECT',
    'If set, flag parsing stops at the first operand, and all later arguments are treated as operands.',
  ],
  [STACK_VARIABLE, 'If set to a non-empty value, a stack trace is printed after each error message.'],
];

const GIT_ENVIRONMENT: Glossary['rows'] = [
  [
    'GIT_DIR, GIT_WORK_TREE, GIT_CEILING_DIRECTORIES',
    'These control how the git repository is located, with the same meaning as in git.',
  ],
  [
    'GIT_CONFIG_*, HOME, XDG_CONFIG_HOME',
    "These locate git's configuration and the global ignore file. The git program is looked up in PATH.",
  ],
];

const USUAL_EXIT_STATUS: Glossary['rows'] = [
  ['0', 'Success.'],
  ['1', 'The command line was invalid, or another error occurred.'],
];

/** Builds the manual of the tool whose package is in `directory`, from its `src/flags.ts` and `src/manual.ts`. */
export async function readPage(directory: string): Promise<Page> {
  const load = async <Exports>(file: string): Promise<Exports> =>
    (await bundleRequire({ filepath: join(directory, 'src', file), tsconfig: join(directory, 'tsconfig.json') })).mod;
  const { command } = await load<{ command: Command }>('flags.ts');
  const { manual } = await load<{ manual: Manual }>('manual.ts');
  const [summary = '', ...more] = manual.description;
  const usesGit = command.flags.some(({ table }) => 'git-ignore' in table);
  const environment = [...(manual.environment ?? []), ...(usesGit ? GIT_ENVIRONMENT : []), ...COMMON_ENVIRONMENT];
  return {
    command,
    description: [summary, ...(command.notes ?? []), ...more],
    options: [...flagsByHeading(command)].map(([heading, rows]) => ({ heading, rows: rows.map(optionRow) })),
    glossaries: command.glossaries ?? [],
    // Keep only the first row for each variable, so that a tool's own description overrides the common one.
    environment: environment.filter((row) => row === environment.find(([name]) => name === row[0])),
    exitStatus: [
      ...(manual.exitStatus ?? USUAL_EXIT_STATUS),
      [
        '141',
        'Broken pipe: the program reading standard output, such as head, closed it before all output was written.',
      ],
    ],
    examples: command.examples.map(([commandLine, meaning]) => [commandLine, sentence(meaning)]),
    seeAlso: manual.seeAlso.map((page) => (page.endsWith(')') ? page : `${page}(1)`)),
  };
}

function optionRow(row: FlagRow): [string, string] {
  const { aliases = [], details, implied, short } = row.flag;
  const term = [formatFlag(row), ...aliases.map((alias) => `--${alias}`)].join(', ');
  const valueNote = short && implied !== undefined && 'Only the long form of this flag takes a value.';
  return [term, [sentence(describeFlag(row)), details, valueNote].filter(Boolean).join(' ')];
}

function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}
