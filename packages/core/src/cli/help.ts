import type { Command, Glossary } from './command.ts';
import { describeFlag, type FlagRow, flagsByHeading, formatFlag } from './flag-rows.ts';
import { loadYargs } from './yargs.ts';

const MAX_WIDTH = 100;
/** A longer term stands on a line of its own, rather than push every meaning to the right. */
const MAX_TERM_WIDTH = 32;
const INDENT = 2;

export async function helpText(command: Command, terminalWidth: number | undefined): Promise<string> {
  const { name, usage, description, notes = [], glossaries = [], examples } = command;
  const width = Math.min(MAX_WIDTH, terminalWidth ?? MAX_WIDTH);

  const opening = (await loadYargs(name)).wrap(width).usage([`Usage: $0 ${usage}`, description, ...notes].join('\n\n'));
  const flags = [...flagsByHeading(command)].map(([heading, rows]): Glossary => ({ heading, rows: rows.map(flagRow) }));
  const closing = (await loadYargs(name))
    .wrap(width)
    .example(examples.map(([commandLine, meaning]): [string, string] => [commandLine, meaning]))
    .epilogue(`The manual has more: man ${name}`);

  const sections = [
    opening.getHelp(),
    ...[...flags, ...glossaries].map((each) => layOut(each, width)),
    closing.getHelp(),
  ];
  return `${(await Promise.all(sections)).map((section) => section.trim()).join('\n\n')}\n`;
}

/** Long names line up, whether or not a letter comes before them. */
function flagRow(row: FlagRow): [string, string] {
  return [formatFlag(row).replace(/^--/, '    --'), describeFlag(row)];
}

/** yargs cannot draw these rows: it would write -1 as --1, and has no place for the name of a value. */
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
