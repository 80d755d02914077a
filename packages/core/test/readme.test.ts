import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { invoke, success } from '#harness';

test("the README's example prints what its comments say", async () => {
  const [, program] = /```js\n([^`]*)```/.exec(readFileSync('README.md', 'utf8'));
  const shown = [...program.matchAll(/ \/\/ (.*\n)/g)].map(([, line]) => line).join('');
  expect(await invoke([process.execPath, '--input-type=module'], { stdin: program })).toEqual(success(shown));
});
