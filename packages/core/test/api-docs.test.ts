/** Checks the public API's documentation: the README, and the TSDoc that editors show from the built `.d.ts` files. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { IS_UNIX, invoke, programsOf, sampleIn, success, withFixture } from '#harness';

const readme = readFileSync('README.md', 'utf8');
const entryPoints = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports);
const typeFiles = entryPoints.map((entry) => entry.import.replace(/\.js$/, '.d.ts'));
const project = ts.createProgram(typeFiles, { noLib: true, types: [] });
const checker = project.getTypeChecker();

const publicExports = typeFiles
  .flatMap((file) => checker.getExportsOfModule(checker.getSymbolAtLocation(project.getSourceFile(file))))
  .map((alias) => checker.getAliasedSymbol(alias))
  .map((symbol) => ({
    name: symbol.name,
    summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: symbol
      .getJsDocTags(checker)
      .filter(({ name }) => name === 'example')
      .flatMap(({ text }) => programsOf(ts.displayPartsToString(text))),
  }));

test('the README has examples, and each entry point has exports', () => {
  expect(programsOf(readme)).not.toHaveLength(0);
  expect(publicExports.map(({ name }) => name)).toEqual(expect.arrayContaining(['count', 'statFile', 'walk']));
});

test.each(publicExports)('$name has a summary and an example', ({ summary, examples }) => {
  expect(summary).not.toBe('');
  expect(examples).not.toHaveLength(0);
});

const fixture = { ...sampleIn('site'), 'node_modules/@tools/core': { link: process.cwd() } };
const examples = [{ name: 'the README', examples: programsOf(readme) }, ...publicExports].flatMap(
  ({ name, examples }) => examples.map((example) => ({ name, ...example })),
);

test.runIf(IS_UNIX).each(examples)('example %#, of $name, prints what its comments say', ({ program, shown }) =>
  withFixture(fixture, async (root) => {
    const outcome = await invoke([process.execPath, '--input-type=module'], {
      cwd: join(root, 'site'),
      stdin: program,
    });
    expect(outcome).toEqual(success(shown));
  }),
);
