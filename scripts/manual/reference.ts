/**
 * `npm run reference` writes the man pages as Markdown to `docs/reference/`. With `--check` it writes nothing, and
 * fails if those files are out of date.
 */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Glossary } from '../../packages/core/src/cli/command.ts';
import { directoryOf, ROOT, TOOLS } from '../../workspaces.ts';
import { type Page, readPage } from './page.ts';

const DIRECTORY = join(ROOT, 'docs', 'reference');
const NOTICE = '<!-- Made by `npm run reference` from the flag tables. Do not edit. -->';

function toolPage(page: Page): string[] {
  const { name, description, usage } = page.command;
  const link = (other: string): string => {
    const tool = other.replace('(1)', '');
    return TOOLS.includes(tool) ? `[${tool}](${tool}.md)` : code(other);
  };
  return [
    `# ${name}`,
    markdown(description),
    `    ${name} ${usage}`,
    ...page.description.map(markdown),
    '## Options',
    ...[...page.options, ...page.glossaries].flatMap(({ heading, rows }) => [`### ${markdown(heading)}`, list(rows)]),
    '## Environment',
    list(page.environment),
    '## Exit status',
    list(page.exitStatus),
    '## Examples',
    list(page.examples),
    '## See also',
    page.seeAlso.map(link).join(', '),
  ];
}

function indexPage(pages: readonly Page[]): string[] {
  const items = pages.map(({ command: { name, description } }) => `- [${name}](${name}.md): ${markdown(description)}`);
  return ['# Reference', 'Every flag of every tool, as in its man page.', items.join('\n')];
}

function list(rows: Glossary['rows']): string {
  return rows.map(([term, meaning]) => `- ${code(term)}: ${markdown(meaning)}`).join('\n');
}

function code(text: string): string {
  return `\`${text}\``;
}

function markdown(text: string): string {
  return text.replace(/[\\*<[~`]|(?<!\w)_/g, '\\$&');
}

const pages = await Promise.all(TOOLS.map((tool) => readPage(directoryOf(tool))));
const files = new Map([
  ['README', indexPage(pages)],
  ...pages.map((page) => [page.command.name, toolPage(page)] as const),
]);
mkdirSync(DIRECTORY, { recursive: true });
for (const [name, blocks] of files) {
  const [path, text] = [join(DIRECTORY, `${name}.md`), `${[NOTICE, ...blocks].join('\n\n')}\n`];
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date: run npm run reference`);
    process.exitCode = 1;
  }
}
