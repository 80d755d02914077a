import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testExamples } from '#harness';
import { TOOLS } from '../../workspaces.ts';

testExamples('README.md');

test('the root package, which a git install gets, has every bin', () => {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(bin).toEqual(Object.fromEntries(TOOLS.map((tool) => [tool, `packages/${tool}/dist/main.cjs`])));
});
