import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withFixture } from './fixture.ts';
import { IS_UNIX, runScript } from './invoke.ts';
import { SAMPLE } from './sample.ts';

const BLOCK = /(?:<!-- varies: (.+) -->\n)?```console\n([^`]*)```/g;

/**
 * Runs each command in a Markdown page's `console` blocks, and compares its output with the text shown. A comment
 * `<!-- varies: REGEX -->` before a block masks output that differs between machines.
 */
export function testExamples(page: string): void {
  const blocks = [...readFileSync(page, 'utf8').matchAll(BLOCK)];
  test('the page has examples', () => expect(blocks).not.toHaveLength(0));
  for (const [, varying, block = ''] of blocks) {
    const mask = (text: string): string =>
      (varying ? text.replace(new RegExp(varying, 'gm'), '...') : text).replace(/ +$/gm, '');
    for (const [, script = '', shown = ''] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      test.runIf(IS_UNIX)(script, async () => {
        expect(script, 'cmd.exe knows neither single quotes nor NAME=value').not.toMatch(/'|^\w+=/);
        const { stdout } = await withFixture(SAMPLE, (cwd) => runScript(`exec 2>&1; ${script}`, { cwd }));
        expect(mask(stdout)).toBe(mask(shown));
      });
    }
  }
}
