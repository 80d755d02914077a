/**
 * Checks every installation method in the README, in a temporary directory outside the checkout. `--packed DIR` checks
 * only the tarballs in DIR, and `--git` checks only the installs from git.
 */
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { publint } from 'publint';
import { directoryOf, ROOT, TOOLS } from '../workspaces.ts';
import { onWorkerRead, preloading } from './harness/faults.ts';
import { withFixture } from './harness/fixture.ts';
import { programsOf, sampleIn } from './harness/sample.ts';

/**
 * The size limit for a package tarball, in bytes. The largest is ccgrep's at a little over 300 KiB, half of which is
 * the encoding tables and the re2js library.
 */
const MAX_TARBALL_SIZE = 320 * 1024;

/**
 * The environment for child processes, without the variables and PATH entries that `npm run` adds. Those would make the
 * commands use this checkout instead of the installed packages.
 */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix|command)/.test(name)),
);
env.PATH = (env.PATH ?? env.Path ?? '')
  .split(delimiter)
  .filter((directory) => !directory.startsWith(ROOT))
  .join(delimiter);
const run = execa({ env, extendEnv: false });

interface Packed {
  readonly name: string;
  readonly filename: string;
  readonly files: ReadonlyArray<{ path: string }>;
}

async function step(claim: string, check: () => Promise<void>): Promise<void> {
  await check();
  console.log(`ok: ${claim}`);
}

async function checkTarball({ name, files }: Packed, path: string): Promise<void> {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(path)).buffer },
    level: 'warning',
  });
  assert.deepEqual(messages, [], `publint on ${name}`);
  assert.ok(statSync(path).size < MAX_TARBALL_SIZE, `${name} is too large`);
  const isTool = TOOLS.includes(name);
  for (const file of ['README.md', 'dist/LICENSES.txt', isTool ? `dist/${name}.1` : 'dist/count.d.ts']) {
    assert.ok(
      files.some(({ path }) => path === file),
      `${name} lacks ${file}`,
    );
  }
  const { dependencies, scripts } = JSON.parse(
    readFileSync(join(directoryOf(isTool ? name : 'core'), 'package.json'), 'utf8'),
  );
  assert.equal(dependencies, undefined, `${name} has something to download`);
  assert.ok(!Object.keys(scripts).some((script) => script.endsWith('install')), `${name} has an install script`);
}

/** Returns the directory in which `npm install --global --prefix <prefix>` puts the bins. */
function binsUnder(prefix: string): string {
  return process.platform === 'win32' ? prefix : join(prefix, 'bin');
}

async function checkBins(directory: string): Promise<void> {
  for (const tool of TOOLS) {
    assert.match((await run(join(directory, tool), ['--help'])).stdout, new RegExp(`^Usage: ${tool} `));
    const { config } = JSON.parse(readFileSync(join(directoryOf(tool), 'package.json'), 'utf8'));
    assert.notEqual((await run(join(directory, tool), config.typicalArguments, { cwd: directoryOf(tool) })).stdout, '');
  }
}

/**
 * Checks that the installed ccwc can start its worker thread. The main thread is blocked until the worker has begun to
 * read, so that it cannot count the whole file alone.
 */
async function checkThreads(ccwc: string, cwd: string): Promise<void> {
  const size = 200 * 2 ** 20;
  writeFileSync(join(cwd, 'big'), 'a b\n');
  truncateSync(join(cwd, 'big'), size);
  const { stdout } = await run(ccwc, ['-j2', '--total=only', 'big'], {
    cwd,
    env: { ...env, ...preloading(cwd, onWorkerRead('')) },
    timeout: 60_000,
  });
  assert.equal(stdout, `1 3 ${size}`);
  assert.ok(existsSync(join(cwd, 'worker-ran')));
}

const PROGRAM = `
  import { count, Counter, countFile, countStream, type Counts } from '@tools/core/count';
  import { type FileInfo, fileType, formatMode, formatOctal, statFile } from '@tools/core/stat';
  import { type FileRecord, type Walk, type WalkEntry, type WalkError, type WalkOptions, walk } from '@tools/core/walk';
  import { createReadStream } from 'node:fs';

  const counts: Counts = count('one two');
  const info: FileInfo = statFile('test.txt', { follow: true });
  const { lines } = await countStream(createReadStream('test.txt'), { fields: ['lines'] });
  // @ts-expect-error: the result has only the requested fields, so it has no word count.
  countFile('test.txt', { fields: ['lines'] }).words;
  console.log(counts.words, info.size, lines, new Counter().update('é').finish().chars);
  console.log(fileType(0o41777), formatMode(0o41777), formatOctal(0o41777));

  const options: WalkOptions = { prune: ({ name }: WalkEntry) => name === 'docs', onError(_: WalkError) {} };
  const plain: Walk = walk('site', options);
  // @ts-expect-error: entries have a record only if the "records" option is set.
  for (const { record } of plain);
  const records: FileRecord[] = [];
  for await (const { record } of walk('site/src', { records: true })) records.push(record);
  console.log(records.map(({ size }) => size).join());`;

/**
 * A program that uses core through `require`. tsc compiles its imports to CommonJS, because the test project's
 * package.json has no `type` field.
 */
const COMMONJS_PROGRAM = `
  import { count } from '@tools/core/count';
  import { formatOctal } from '@tools/core/stat';
  import { walk } from '@tools/core/walk';

  (async () => {
    for await (const { name } of walk('site/src')) console.log(name, count(name).bytes, formatOctal(0o644));
  })();`;

async function checkTarballs(root: string, directory: string | undefined): Promise<void> {
  const project = join(root, 'project');
  const offline = ['--offline', '--cache', join(root, 'empty-cache')];
  const what = directory ? readdirSync(directory).map((name) => resolve(directory, name)) : ['--workspaces'];
  const { stdout } = await run({ cwd: ROOT })`npm pack ${what} --json --pack-destination ${root}`;
  const packed: Packed[] = Object.values(JSON.parse(stdout));
  const tarballOf = (name: string): string => join(root, packed.find((each) => each.name === name)?.filename ?? '');

  await step(`${packed.length} tarballs are small and complete, and pass publint`, async () => {
    for (const each of packed) await checkTarball(each, tarballOf(each.name));
  });

  await step(`${TOOLS.length} tools install globally and offline, and run, threads too`, async () => {
    const prefix = join(root, 'global');
    const bins = binsUnder(prefix);
    await run({ cwd: root })`npm install --global --prefix ${prefix} ${offline} ${TOOLS.map(tarballOf)}`;
    await checkBins(bins);
    await checkThreads(join(bins, 'ccwc'), root);
  });

  await step('npx runs ccwc in a project', async () => {
    await run({ cwd: project })`npm install ${offline} ${['ccwc', '@tools/core'].map(tarballOf)}`;
    assert.equal((await run({ cwd: project })`npx ${offline} ccwc -c test.txt`).stdout, '6 test.txt');
  });

  await step("core's types resolve under every module resolution of TypeScript", async () => {
    await run`node ${join(ROOT, 'node_modules/@arethetypeswrong/cli/dist/index.js')} ${tarballOf('@tools/core')}`;
  });

  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--strict', '--target', 'es2022'];
  const nodeTypes = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
  await step("a program that uses core's API type-checks and runs", async () => {
    await run({ cwd: project })`node ${tsc} ${nodeTypes} --module nodenext use.mts`;
    assert.equal((await run({ cwd: project })`node use.mjs`).stdout, '2 6 1 1\ndirectory drwxrwxrwt 1777\n26,11');
  });

  await step("a CommonJS program that uses core's API type-checks and runs", async () => {
    for (const module of ['commonjs', 'node16']) {
      await run({ cwd: project })`node ${tsc} ${nodeTypes} --module ${module} use-require.ts`;
      assert.equal((await run({ cwd: project })`node use-require.js`).stdout, 'main.ts 7 0644\nutil.ts 7 0644');
    }
  });

  await step("the examples in core's README print what they say", async () => {
    const programs = programsOf(readFileSync(join(project, 'node_modules/@tools/core/README.md'), 'utf8'));
    assert.ok(programs.length > 0);
    for (const { program: input, shown } of programs) {
      const options = { cwd: join(project, 'site'), input, stripFinalNewline: false };
      assert.equal((await run(options)`node --input-type=module`).stdout, shown);
    }
  });
}

async function checkGitInstalls(root: string): Promise<void> {
  const [cwd, prefix] = [join(root, 'git'), join(root, 'git-global')];
  const fromGit = ['--prefer-offline', '--allow-git=all', `git+${pathToFileURL(ROOT).href}`];
  await step('the last commit installs from git, builds, and gives every bin', async () => {
    await run({ cwd })`npm install ${fromGit}`;
    await checkBins(join(cwd, 'node_modules/.bin'));
  });
  await step('the last commit also installs globally from git', async () => {
    await run({ cwd })`npm install --global --prefix ${prefix} ${fromGit}`;
    await checkBins(binsUnder(prefix));
  });
}

const { packed, git } = parseArgs({ options: { packed: { type: 'string' }, git: { type: 'boolean' } } }).values;
await withFixture(
  {
    'project/package.json': '{}',
    'project/test.txt': 'hello\n',
    'project/use.mts': PROGRAM,
    'project/use-require.ts': COMMONJS_PROGRAM,
    ...sampleIn('project/site'),
    'git/package.json': '{}',
  },
  async (root) => {
    if (!git) await checkTarballs(root, packed);
    if (!packed) await checkGitInstalls(root);
  },
);
