import type { Fixture } from './fixture.ts';

/** The files that the examples in the READMEs and in core's TSDoc comments are run against. */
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

/**
 * Returns the `SAMPLE` fixture moved under `directory`, so that a test can put a `node_modules` next to it without the
 * examples listing it.
 */
export function sampleIn(directory: string): Fixture {
  return Object.fromEntries(Object.entries(SAMPLE).map(([path, spec]) => [`${directory}/${path}`, spec]));
}

/**
 * Extracts the `js` code blocks from Markdown text. For each block, `shown` is its expected output: the text of its
 * `//` comments, one per line.
 */
export function programsOf(markdown: string): Array<{ program: string; shown: string }> {
  return [...markdown.matchAll(/```js\n(.*?)```/gs)].map(([, program = '']) => ({
    program,
    shown: [...program.matchAll(/(?:^| )\/\/ (.*\n)/gm)].map(([, line]) => line).join(''),
  }));
}
