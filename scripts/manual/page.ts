/** A tool's manual as sections, which the man page and the reference each write out in their own markup. */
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
  /** Such as `ls(1)`. */
  readonly seeAlso: readonly string[];
}

const COMMON_ENVIRONMENT: Glossary['rows'] = [
  [
    'LC_ALL, LC_CTYPE, LC_COLLATE, LANG',
    'The locale, where characters or their order matter. C and POSIX mean bytes; any other, and none, means UTF-8.',
  ],
  ['POSIXLY_CORRECT', 'If set, flags end at the first operand.'],
  [STACK_VARIABLE, 'If not empty, each error is followed by its stack trace.'],
];

const GIT_ENVIRONMENT: Glossary['rows'] = [
  ['GIT_DIR, GIT_WORK_TREE, GIT_CEILING_DIRECTORIES', 'Where the repository is, as for git.'],
  [
    'GIT_CONFIG_*, HOME, XDG_CONFIG_HOME',
    "Where git's settings and the global ignore file are. Git itself is taken from PATH.",
  ],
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
  const [summary = '', ...more] = manual.description;
  const usesGit = command.flags.some(({ table }) => 'git-ignore' in table);
  const environment = [...(manual.environment ?? []), ...(usesGit ? GIT_ENVIRONMENT : []), ...COMMON_ENVIRONMENT];
  return {
    command,
    description: [summary, ...(command.notes ?? []), ...more],
    options: [...flagsByHeading(command)].map(([heading, rows]) => ({ heading, rows: rows.map(optionRow) })),
    glossaries: command.glossaries ?? [],
    // A tool's own row takes the place of a common one.
    environment: environment.filter((row) => row === environment.find(([name]) => name === row[0])),
    exitStatus: [
      ...(manual.exitStatus ?? USUAL_EXIT_STATUS),
      ['141', 'Broken pipe: standard output was closed early, as by head.'],
    ],
    examples: command.examples.map(([commandLine, meaning]) => [commandLine, sentence(meaning)]),
    seeAlso: manual.seeAlso.map((page) => (page.endsWith(')') ? page : `${page}(1)`)),
  };
}

function optionRow(row: FlagRow): [string, string] {
  const { aliases = [], details, implied, short } = row.flag;
  const term = [formatFlag(row), ...aliases.map((alias) => `--${alias}`)].join(', ');
  const valueNote = short && implied !== undefined && 'Only the long form takes a value.';
  return [term, [sentence(describeFlag(row)), details, valueNote].filter(Boolean).join(' ')];
}

function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}
