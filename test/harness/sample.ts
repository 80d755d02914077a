import { readFileSync } from 'node:fs';
import type { Fixture } from './fixture.ts';

/** The directory in which every example in the manual is run. */
export const SAMPLE: Fixture = {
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

/** The same, to stand beside a `node_modules` that the examples are not to see. */
export function sampleIn(directory: string): Fixture {
  return Object.fromEntries(Object.entries(SAMPLE).map(([path, spec]) => [`${directory}/${path}`, spec]));
}

/** The `js` blocks of a page, and what each is to print: its comments, one for each line. */
export function programsOf(page: string): Array<{ program: string; shown: string }> {
  return [...readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```/gs)].map(([, program = '']) => ({
    program,
    shown: [...program.matchAll(/(?:^| )\/\/ (.*\n)/gm)].map(([, line]) => line).join(''),
  }));
}
