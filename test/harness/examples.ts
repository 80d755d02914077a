import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Fixture, withFixture } from './fixture.ts';
import { IS_UNIX, runScript } from './invoke.ts';

/** The directory in which every example in the manual is run. */
const SAMPLE: Fixture = {
  '.gitignore': 'build/\n',
  'build/main.js': 'export{};\n',
  'docs/guide.md': '# Guide\n\nRead it.\nTODO: more\n',
  'src/main.ts': { text: '// TODO: start\nexport {};\n', modified: '2023-09-12T15:13:00Z' },
  'src/util.ts': 'export {};\n',
  'fruit.txt': 'apple\napple\nfig\npear\n',
  'basket.txt': 'fig\nkiwi\npear\n',
  'table.csv': 'id,note\n1,"a, b"\n',
  'utf16.txt': '«ff»«fe»h\0«e9»\0\n\0',
  sayings: 'Look first.\n%\nThen leap.\n',
};

const BLOCK = /(?:<!-- varies: (.+) -->\n)?```console\n([^`]*)```/g;

/** Tests each `console` block of a page. A comment before one can give a pattern for what differs between machines. */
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
