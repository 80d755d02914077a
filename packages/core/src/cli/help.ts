import type { Command, Glossary } from './command.ts';
import { describeFlag, type FlagRow, flagsByHeading, formatFlag } from './flag-rows.ts';
import { loadYargs } from './yargs.ts';

const MAX_WIDTH = 100;
/**
 * The widest left column, in characters. A longer flag gets a line of its own, so that it does not push all the
 * descriptions to the right.
 */
const MAX_TERM_WIDTH = 32;
const INDENT = 2;
const EXAMPLE_MEANING_INDENT = 6;

export async function helpText(command: Command, terminalWidth: number | undefined): Promise<string> {
  const { name, usage, description, notes = [], glossaries = [], examples } = command;
  const width = Math.min(MAX_WIDTH, terminalWidth ?? MAX_WIDTH);

  const opening = (await loadYargs(name)).wrap(width).usage([`Usage: $0 ${usage}`, description, ...notes].join('\n\n'));
  const flags = [...flagsByHeading(command)].map(([heading, rows]): Glossary => ({ heading, rows: rows.map(flagRow) }));

  const sections = [
    opening.getHelp(),
    ...[...flags, ...glossaries].map((each) => layOut(each, width)),
    layOutExamples(examples, width),
    `The manual has more: man ${name}`,
  ];
  return `${(await Promise.all(sections)).map((section) => section.trim()).join('\n\n')}\n`;
}

/**
 * Returns a flag's spelling and its description. A flag without a short form is indented so that all long forms line
 * up.
 */
function flagRow(row: FlagRow): [string, string] {
  return [formatFlag(row).replace(/^--/, '    --'), describeFlag(row)];
}

/**
 * Lays out a heading and its rows in two columns. This uses cliui directly, because yargs would print `-1` as `--1` and
 * cannot show the name of a flag's value.
 */
async function layOut({ heading, rows }: Glossary, width: number): Promise<string> {
  const { default: cliui } = await import('cliui');
  const ui = cliui({ width });
  const maxTermWidth = Math.min(MAX_TERM_WIDTH, width >> 1);
  const termWidth = Math.max(0, ...rows.map(([term]) => term.length).filter((length) => length <= maxTermWidth));
  const column = INDENT + termWidth + INDENT;
  ui.div({ text: `${heading}:` });
  for (const [term, meaning] of rows) {
    const padding: [number, number, number, number] = [0, 0, 0, INDENT + term.search(/\S/)];
    if (term.length <= termWidth) {
      ui.div({ text: term.trim(), width: column, padding }, { text: meaning });
    } else {
      ui.div({ text: term.trim(), padding });
      ui.div({ text: meaning, padding: [0, 0, 0, column] });
    }
  }
  return ui.toString();
}

/** Lays out each example command above its meaning. Only the meaning is wrapped, so the command can be copied whole. */
async function layOutExamples(examples: Command['examples'], width: number): Promise<string> {
  const { default: cliui } = await import('cliui');
  const rows = examples.map(([commandLine, meaning]) => {
    const ui = cliui({ width });
    ui.div({ text: meaning, padding: [0, 0, 0, EXAMPLE_MEANING_INDENT] });
    return `${' '.repeat(INDENT)}${commandLine}\n${ui.toString()}`;
  });
  return ['Examples:', ...rows].join('\n');
}
