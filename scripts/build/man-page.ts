import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bundleRequire } from 'bundle-require';
import { type Command, documentedFlags, explain, spell } from '../../packages/core/src/cli/command.ts';

/** Writes the man page of the tool in the current directory, from its flag table. */
export async function writeManPage(): Promise<void> {
  const { mod } = await bundleRequire<{ command: Command }>({
    filepath: resolve('src/flags.ts'),
    tsconfig: 'tsconfig.json',
  });
  writeFileSync(`dist/${mod.command.name}.1`, manPage(mod.command));
}

function manPage(command: Command): string {
  const { name, version, description, usage, notes = [], examples } = command;
  const flags = documentedFlags(command);
  const headings = [...new Set(flags.map(({ group }) => group.heading))];
  const item = (term: string, meaning: string): string[] => ['.TP', `\\fB${roff(term)}\\fR`, roff(meaning)];
  return [
    `.TH ${name.toUpperCase()} 1 "" "${name} ${version}" "User Commands"`,
    '.SH NAME',
    `${name} \\- ${roff(description)}`,
    '.SH SYNOPSIS',
    `\\fB${name}\\fR ${roff(usage)}`,
    '.SH OPTIONS',
    ...headings.flatMap((heading) => [
      `.SS ${heading}`,
      ...flags.filter(({ group }) => group.heading === heading).flatMap((row) => item(spell(row), explain(row))),
    ]),
    ...(notes.length > 0 ? ['.SH NOTES', notes.map(roff).join('\n.PP\n')] : []),
    '.SH EXAMPLES',
    ...examples.flatMap(([commandLine, meaning]) => item(commandLine, meaning)),
    '',
  ].join('\n');
}

function roff(text: string): string {
  return text.replaceAll('\\', '\\e').replaceAll('-', '\\-').replaceAll("'", '\\(aq').replace(/^\./gm, '\\&.');
}
