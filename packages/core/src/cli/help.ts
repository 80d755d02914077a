import type { Argv } from 'yargs';
import { toBytes } from '../bytes/byte-string.ts';
import { type Command, documentedFlags, explain, lettersOf, spell } from './command.ts';

export const COMPLETION_REQUEST = '--get-yargs-completions';

const HELP_WIDTH = 100;
const NARROWEST_LABEL = 6;

export async function helpText(command: Command): Promise<string> {
  const yargs = await yargsFor(command);
  yargs.usage(`Usage: $0 ${command.usage}\n\n${command.description}`);
  // yargs would write -1 as --1, and has no place for a value's name. So it lays out stand-ins of the right width.
  const labels = documentedFlags(command).map((row, index) => {
    const label = spell(row).replace(/^--/, '    --').padEnd(NARROWEST_LABEL);
    const standIn = `@${index}`.padEnd(label.length - '--'.length, '@');
    yargs.option(standIn, { describe: explain(row), group: `${row.group.heading}:` });
    return label;
  });
  yargs.example(command.examples.map(([commandLine, meaning]): [string, string] => [commandLine, meaning]));
  for (const note of command.notes ?? []) yargs.epilogue(`${note}\n`);
  const text = (await yargs.getHelp()).replace(/--@(\d+)@*/g, (_, index) => labels[index] ?? '');
  return toBytes(`${text.trimEnd()}\n`);
}

/** A script that has the shell ask the tool for its completions. */
export async function completionScript(command: Command, shell: string): Promise<string> {
  // yargs takes the dialect from the environment and prints the script itself.
  process.env.SHELL = shell;
  process.env.ZSH_NAME = '';
  const yargs = (await yargsFor(command)).completion();
  return new Promise((resolve) => {
    yargs.command('$0', false, {}, () => void yargs.showCompletionScript());
    yargs.parse([], {}, (_error, _argv, script) =>
      resolve(`${script.replaceAll(' completion >>', ` --completion=${shell} >>`)}\n`),
    );
  });
}

/** What could stand in the place of the last word; nothing if it is no flag, so that the shell offers files. */
export async function completions(command: Command, words: readonly string[]): Promise<string> {
  const current = words.at(-1) ?? '';
  if (!current.startsWith('-')) return '';
  const yargs = await yargsFor(command);
  for (const row of documentedFlags(command)) {
    yargs.option(row.name, { alias: row.name.length > 1 ? [...lettersOf(row)] : [], describe: explain(row) });
  }
  const offers = (await yargs.getCompletion([current])).filter((offer) => offer.startsWith(current));
  return toBytes(offers.map((offer) => `${offer}\n`).join(''));
}

async function yargsFor({ name }: Command): Promise<Argv> {
  const { default: yargs } = await import('yargs');
  return yargs([])
    .scriptName(name)
    .locale('en')
    .help(false)
    .version(false)
    .wrap(Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH))
    .parserConfiguration({ 'camel-case-expansion': false, 'boolean-negation': false });
}
