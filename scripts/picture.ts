/**
 * `npm run picture` runs the built tools on a terminal and draws their output as `docs/terminal.svg`. It needs git and
 * util-linux's `script`.
 */
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import Anser from 'anser';
import { execa } from 'execa';
import { ROOT } from '../workspaces.ts';

const COMMANDS = [
  'minils -go --header --git -h --total-size --time-style=relative',
  'minils --tree --git-ignore -hS --total-size --summary',
  'ccwc -rl --git-ignore --group-by=extension --sort=lines',
  'ccgrep -rn --git-ignore --color TODO docs src',
  'ccfind src -name "m*.ts" | scry --fields=name,type,bytes',
];

const FILES = {
  '.gitignore': 'build/\n',
  'build/main.js': '',
  'docs/guide.md': `# Guide\n\n${'Read this first.\n'.repeat(90)}TODO: add examples\n`,
  'package.json': '{ "name": "site", "type": "module" }\n',
  'src/main.ts': `// TODO: handle errors\n${'console.log();\n'.repeat(400)}`,
  'src/util.ts': 'export {};\n',
};
const SET_UP = 'git init -q && git add docs package.json src/main.ts && git commit -qm first && echo >>src/main.ts';
const HOURS_BETWEEN_FILES = 13;

const [COLUMNS, CELL_WIDTH, LINE_HEIGHT, MARGIN] = [72, 8.43, 19, 18];
const [BACKGROUND, FOREGROUND] = ['#1c1f26', '#d8dee9'];
/**
 * The "erase to end of line" escape sequence, which ccgrep prints after each colour code. It is stripped because the
 * anser library would treat it as the end of the colour.
 */
const ERASE_TO_END = '\x1b[K';
const COLORS: Readonly<Record<string, string>> = {
  'ansi-red': '#ff7b72',
  'ansi-green': '#7ee787',
  'ansi-blue': '#79b8ff',
  'ansi-magenta': '#d2a8ff',
  'ansi-cyan': '#56d4dd',
};
const STYLES: Readonly<Record<string, string>> = {
  bold: ' font-weight="bold"',
  dim: ' fill-opacity="0.5"',
  underline: ' text-decoration="underline"',
};

async function runCommands(cwd: string): Promise<string[]> {
  const PATH = [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const run = execa({
    cwd,
    extendEnv: false,
    env: { PATH, HOME: cwd, TERM: 'xterm', TZ: 'UTC', EMAIL: 'a@example.com' },
  });
  for (const [path, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  await run`sh -c ${SET_UP}`;
  for (const [index, path] of Object.keys(FILES).reverse().entries()) {
    const modified = new Date(Date.now() - (index + 0.2) * HOURS_BETWEEN_FILES * 3_600_000);
    for (const each of [path, dirname(path)]) utimesSync(join(cwd, each), modified, modified);
  }

  const lines: string[] = [];
  for (const command of COMMANDS) {
    const { stdout } = await run`script -qec ${command} /dev/null`;
    lines.push(`\x1b[32m$\x1b[0m \x1b[1m${command}\x1b[0m`, ...stdout.replaceAll(ERASE_TO_END, '').split('\r\n'), '');
  }
  return lines.slice(0, -1);
}

function drawLine(line: string, row: number): string {
  const spans = Anser.ansiToJson(line, { use_classes: true, remove_empty: true }).map(
    ({ content, fg, decorations }) => {
      const style = decorations.map((decoration) => STYLES[decoration] ?? '').join('');
      return `<tspan fill="${COLORS[fg] ?? FOREGROUND}"${style}>${Anser.escapeForHtml(content)}</tspan>`;
    },
  );
  return `<text x="${MARGIN}" y="${MARGIN + row * LINE_HEIGHT + 14}" xml:space="preserve">${spans.join('')}</text>`;
}

const directory = mkdtempSync(join(tmpdir(), 'picture-'));
const lines = await runCommands(directory).finally(() => rmSync(directory, { recursive: true }));
const [width, height] = [Math.ceil(COLUMNS * CELL_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14">`,
  `<rect width="${width}" height="${height}" rx="8" fill="${BACKGROUND}"/>`,
  ...lines.map(drawLine),
  '</svg>\n',
];
writeFileSync(join(ROOT, 'docs', 'terminal.svg'), svg.join('\n'));
