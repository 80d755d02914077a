import { writeFileSync } from 'node:fs';
import type { Glossary } from '../../packages/core/src/cli/command.ts';
import { type Page, readPage } from './page.ts';

/** Writes the man page of the tool in the current directory. */
export async function writeManPage(): Promise<void> {
  const page = await readPage(process.cwd());
  writeFileSync(`dist/${page.command.name}.1`, manPage(page));
}

function manPage(page: Page): string {
  const { name, version, description, usage } = page.command;
  return [
    `.TH ${name.toUpperCase()} 1 "" "${name} ${version}" "User Commands"`,
    // Turn off hyphenation, because a flag that is split across two lines cannot be found by searching.
    '.nh',
    '.ad l',
    '.SH NAME',
    `${name} \\- ${roff(description)}`,
    '.SH SYNOPSIS',
    `${bold(name)} ${roff(usage)}`,
    '.SH DESCRIPTION',
    page.description.map(roff).join('\n.PP\n'),
    '.SH OPTIONS',
    ...[...page.options, ...page.glossaries].flatMap(({ heading, rows }) => [`.SS ${roff(heading)}`, ...list(rows)]),
    '.SH ENVIRONMENT',
    ...list(page.environment),
    '.SH EXIT STATUS',
    ...list(page.exitStatus),
    '.SH EXAMPLES',
    ...list(page.examples),
    '.SH SEE ALSO',
    page.seeAlso.map((other) => other.replace(/^[^(]+/, bold)).join(', '),
    '',
  ].join('\n');
}

function list(rows: Glossary['rows']): string[] {
  return rows.flatMap(([term, meaning]) => ['.TP', bold(term), roff(meaning)]);
}

function bold(text: string): string {
  return `\\fB${roff(text)}\\fR`;
}

/**
 * roff escapes for the characters that roff would otherwise interpret, or replace with typographic look-alikes that do
 * not work when pasted into a shell.
 */
const SPECIAL: Readonly<Record<string, string>> = { '\\': '\\e', '-': '\\-', "'": '\\(aq', '^': '\\(ha', '~': '\\(ti' };

function roff(text: string): string {
  return text.replace(/[-\\'^~]/g, (character) => SPECIAL[character] ?? character).replace(/^\./gm, '\\&.');
}
