import { readdirSync, readFileSync } from 'node:fs';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { testExamples } from '#harness';
import { TOOLS } from '../../workspaces.ts';

testExamples('README.md');

test('the root package, which a git install gets, has every bin and man page', () => {
  const { bin, man } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(bin).toEqual(Object.fromEntries(TOOLS.map((tool) => [tool, `packages/${tool}/dist/main.cjs`])));
  expect(man).toEqual(TOOLS.map((tool) => `packages/${tool}/dist/${tool}.1`));
});

test('the reference is up to date', async () => {
  const { stderr, exitCode } = await execa({ reject: false })`npm run --silent reference -- --check`;
  expect({ stderr, exitCode }).toEqual({ stderr: '', exitCode: 0 });
});

test('no tool knows how its tasks are scheduled', () => {
  const words = /worker_threads|Atomics|[rR]ecord(ing|Effect)|[pP]ostpone/;
  const sources = TOOLS.flatMap((tool) =>
    readdirSync(`packages/${tool}/src`, { recursive: true }).map((file) => `packages/${tool}/src/${file}`),
  );
  expect(sources.filter((path) => path.endsWith('.ts') && words.test(readFileSync(path, 'utf8')))).toEqual([]);
});

test("each of core's directories imports only those before it", () => {
  const order = [
    'bytes',
    'cache',
    'thread',
    'path',
    'io',
    'scan',
    'text',
    'count',
    'pattern',
    'time',
    'stat',
    'git',
    'walk',
    'cli',
    'pool',
    'sizes',
    'head-tail',
  ];
  const source = 'packages/core/src';
  expect(readdirSync(source).sort()).toEqual(order.toSorted());
  const upward = order.flatMap((directory, index) =>
    readdirSync(`${source}/${directory}`).flatMap((file) =>
      [...readFileSync(`${source}/${directory}/${file}`, 'utf8').matchAll(/from '\.\.\/([\w-]+)\//g)]
        .filter(([, imported]) => order.indexOf(imported) > index)
        .map(([, imported]) => `${directory}/${file} imports ${imported}`),
    ),
  );
  expect(upward).toEqual([]);
});
