import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  forceWorkers,
  IS_UNIX,
  preloading,
  randomTree,
  runBin,
  runScript,
  splitArguments,
  withFixture,
} from '#harness';

const SEED = fc.readConfigureGlobal().seed;

/** Runs a tool with `--jobs=3`, asserts that a worker thread did some of the work, and returns the outcome. */
async function runWithWorkers(tool, args, { cwd, stdin, seed = SEED, fault }) {
  rmSync(join(cwd, 'worker-ran'), { force: true });
  const env = preloading(cwd, forceWorkers(seed, fault));
  const outcome = await runBin(tool, ['--jobs=3', ...args], { cwd, stdin, env });
  expect(existsSync(join(cwd, 'worker-ran'))).toBe(true);
  return outcome;
}

/** Removes access times from JSON output, because the first of two compared runs changes them by reading the files. */
function withoutAccessTimes(outcome) {
  return { ...outcome, stdout: outcome.stdout.replace(/"accessed":"[^"]*"/g, '') };
}

async function expectAsOnOneThread(command, invocation) {
  const [tool, ...args] = splitArguments(command);
  const alone = await runBin(tool, ['--jobs=1', ...args], invocation);
  expect(alone.stdout + alone.stderr).not.toBe('');
  expect(withoutAccessTimes(await runWithWorkers(tool, args, invocation))).toEqual(withoutAccessTimes(alone));
}

describe('several threads give the same output as one', () => {
  test.each(
    [
      'ccfind t missing t/a',
      "ccfind -L t -depth -printf '%d %y %s %P\\n'",
      'ccfind t -name a -prune -o -newer t/.gitignore -o -size -1 -print',
      'ccfind t -xdev -print -name last -quit',
      'ccfind t -samefile t/.gitignore -o -daystart -newermt 2001-01-01 -fprintf /dev/stdout %F%p',
      'ccgrep -rn -C1 cat t',
      'ccgrep -Rc --json cat t',
      'ccgrep -RsL cat t missing',
      'ccgrep -r --git-ignore --color=always -e cat -e d.g t',
      'ccgrep -Rq needle t',
      'ccwc -r t missing',
      'ccwc -r --git-ignore --json --total=always t',
      'ccwc -r --group-by=directory --sort=words --exclude-dir=B t',
      'ccwc -r --json --git-ignore --sort=bytes --include=f1* t',
      'minils -lR --summary t',
      'minils --tree --total-size -lS t missing',
      'minils -RL --total-size --only-dirs t',
      'scry --depth 2 --total-size --fields=path,bytes t',
      'minils -lRL t missing',
      'minils -lRL --dired t',
      'minils --tree -L --git-ignore --color=always --summary t missing t/a',
      'ccfind t --git-ignore',
      'ccgrep -r --encoding=latin1 Ã t',
      'minils -RC --color=always t',
      'minils -R --json --sort=size t',
      'scry -RL --fields=path,type,bytes t',
      "scry -R --printf '%n %s\\q\\n' t",
    ].map((command, index) => [command, SEED + index]),
  )('%s', (command, seed) => withFixture(randomTree(seed), (cwd) => expectAsOnOneThread(command, { cwd, seed })));

  test('piped paths, with the hint given once', () => {
    const tree = randomTree(SEED);
    const stdin = Object.keys(tree).map((path, index) => `${path}${index % 50 === 49 ? 'x' : ''}\n`);
    return withFixture(tree, (cwd) => expectAsOnOneThread('scry --fields=name,bytes', { cwd, stdin: stdin.join('') }));
  });

  test('one slow task does not cause a separate worker message for each later task', () =>
    withFixture({ 'd/.keep': '' }, async (cwd) => {
      const count = `const { readdirSync } = fs;
        fs.readdirSync = (path, options) => {
          if (path !== 'd') return readdirSync(path, options);
          now += 60;
          return Array.from({ length: 20_000 }, (_, index) => new fs.Dirent(String(index), 1));
        };
        Date.now = () => now;
        let requests = 0;
        const send = threads.MessagePort.prototype.postMessage;
        threads.MessagePort.prototype.postMessage = function (...args) { requests++; return send.apply(this, args); };
        if (isMainThread) process.on('exit', () => fs.writeFileSync('requests', String(requests)));`;
      const env = preloading(cwd, forceWorkers(SEED) + count);
      expect((await runBin('ccfind', ['--jobs=2', 'd', '-name', '19999'], { cwd, env })).stdout).toBe('d/19999\n');
      expect(Number(readFileSync(join(cwd, 'requests'), 'utf8'))).toSatisfy((count) => count > 0 && count < 100);
    }));

  test.runIf(IS_UNIX)('one large directory', () => {
    const files = Array.from({ length: 4200 }, (_, index) => [`d/${index}`, { size: index }]);
    const fixture = { ...Object.fromEntries(files), 'd/broken': { link: 'missing' }, 'd/link': { link: '7' } };
    return withFixture(fixture, async (cwd) => {
      await expectAsOnOneThread('minils -liL --full-time d', { cwd });
      const { stdout } = await runWithWorkers('minils', ['--jsonl', 'd'], { cwd });
      const alone = await runBin('minils', ['--jsonl', 'd/4199'], { cwd });
      expect(stdout).toContain(alone.stdout);
    });
  });
});

const NO_WORKER = `threads.Worker = class { constructor() { fs.writeFileSync('tried', ''); throw new Error('no'); } };`;
/**
 * A preload script that simulates a bug in worker threads only, by making their `readdirSync` throw. The main thread is
 * made to wait until a worker has hit the bug, so that it cannot finish the run alone.
 */
const FAILING_TASK = `${forceWorkers(SEED, 'if (!message.response.failure) fs.rmSync(marker, { force: true });')}
  if (!isMainThread) fs.readdirSync = () => { throw new TypeError('no'); };`;

describe.each(['ccfind t', 'ccgrep -r cat t', 'ccwc -r t', 'minils -R t', 'scry -R --fields=path t'])(
  '%s',
  (command) => {
    test.each([
      ['dies', 'process.exit(1);'],
      ['throws', 'throw new Error("no");'],
      ['has a result that cannot be cloned', 'message.response.rest.push(() => {});'],
      ['hangs', 'pause(60_000);'],
    ])('is right when each worker %s', (_, fault) =>
      withFixture(randomTree(SEED), (cwd) => expectAsOnOneThread(command, { cwd, fault })),
    );

    test.each([
      ['a task throws', FAILING_TASK, 'failed: TypeError: no'],
      ['a result cannot be cloned', forceWorkers(SEED, 'message.response.rest.push(() => {});'), 'failed: .*cloned.*'],
      ['a worker dies', forceWorkers(SEED, 'process.exit(1);'), 'did not answer within 100 ms'],
      ['none can be started', forceWorkers(SEED) + NO_WORKER, 'could not be started: Error: no'],
    ])('--debug says so when %s', (_, script, what) =>
      withFixture(randomTree(SEED), async (cwd) => {
        const [tool, ...args] = splitArguments(command);
        const { stderr, ...rest } = await runBin(tool, ['--jobs=3', '--debug', ...args], {
          cwd,
          env: preloading(cwd, script),
        });
        expect(stderr).toMatch(
          new RegExp(`^${tool}: a worker thread ${what}; the main thread will do the work instead$`, 'm'),
        );
        expect(await runBin(tool, ['--jobs=1', ...args], { cwd })).toMatchObject(rest);
      }),
    );

    test('is right when no worker can be started', () =>
      withFixture(randomTree(SEED), async (cwd) => {
        const [tool, ...args] = splitArguments(command);
        const env = preloading(cwd, forceWorkers(SEED) + NO_WORKER);
        expect(await runBin(tool, ['--jobs=3', ...args], { cwd, env })).toEqual(await runBin(tool, args, { cwd }));
        expect(existsSync(join(cwd, 'tried'))).toBe(true);
      }));

    test.runIf(IS_UNIX)('ends quietly when the pipe is closed while workers run', () =>
      withFixture(randomTree(SEED), async (cwd) => {
        // Make sure that the tool writes to a closed pipe while workers are running. Once a worker has run, `reader`
        // closes the pipe, and `awaitReader` delays the tool's next write until that has happened.
        const awaitReader = `const { writeSync } = fs;
        fs.writeSync = (fd, ...rest) => {
          if (fd === 1 && fs.existsSync('worker-ran')) while (!fs.existsSync('closed')) pause(1);
          return writeSync(fd, ...rest);
        };`;
        const reader = '(until [ -e worker-ran ]; do sleep 0.01; done; exec <&-; : >closed)';
        const script = `${command} --jobs=3 2>errors | ${reader}; echo \${PIPESTATUS[0]}; grep -v -e binary -e UTF-16 errors`;
        const env = preloading(cwd, forceWorkers(SEED) + awaitReader);
        expect((await runScript(script, { cwd, env })).stdout).toBe('141\n');
      }),
    );
  },
);

test('--debug reports a worker that crashed before it could answer', () =>
  withFixture(randomTree(SEED), async (cwd) => {
    const crash = `if (!isMainThread) throw new Error('no'); let now = 0; Date.now = () => (now += 100);`;
    const { stderr } = await runBin('ccfind', ['--jobs=2', '--debug', 't'], { cwd, env: preloading(cwd, crash) });
    expect(stderr).toBe(
      'ccfind: a worker thread has not started within 2000 ms; the main thread will do the work instead\n',
    );
  }));

test.each(['ccgrep -rc cat t', 'ccgrep -rcs cat t', 'ccfind t --git-ignore'])(
  '%s is right when a worker runs out of descriptors',
  (command) => {
    const files = Object.keys(randomTree(SEED)).map((path) => [path.replace(/[^/]*$/, '.gitignore'), 'f*1\n']);
    return withFixture({ ...randomTree(SEED), ...Object.fromEntries(files) }, async (cwd) => {
      const exhaust = `if (!isMainThread) for (const call of ['openSync', 'readFileSync']) {
        const original = fs[call];
        fs[call] = (path, ...rest) => {
          if (!/(^|[\\\\/])t[\\\\/].*(f\\d+|gitignore)$/.test(path)) return original(path, ...rest);
          fs.mkdirSync('refused', { recursive: true });
          throw Object.assign(new Error('no'), { code: 'EMFILE' });
        };
      }`;
      const untilRefused = "if (!fs.existsSync('refused')) fs.rmSync(marker, { force: true });";
      const env = preloading(cwd, forceWorkers(SEED, untilRefused) + exhaust);
      const [tool, ...args] = splitArguments(command);
      expect(await runBin(tool, ['--jobs=3', ...args], { cwd, env })).toEqual(await runBin(tool, args, { cwd }));
      expect(existsSync(join(cwd, 'refused'))).toBe(true);
    });
  },
);

test.each([
  [1500, 1],
  [45_000, 0],
])('of directories with %i rows after a subdirectory, a batch of minils --tree holds at most %i', (length, max) =>
  withFixture(Object.fromEntries(Array.from({ length: 24 }, (_, index) => [`t/${index}/a/.keep`, ''])), async (cwd) => {
    const count = `const { readdirSync } = fs;
      const files = Array.from({ length: ${length} }, (_, index) => new fs.Dirent('f'.repeat(180) + (1e5 + index), 1));
      fs.readdirSync = (path, options) => readdirSync(path, options).concat(/\\d$/.test(path) ? files : []);
      if (!isMainThread) Date.now = () => now;
      const send = threads.MessagePort.prototype.postMessage;
      threads.MessagePort.prototype.postMessage = function (message, ...rest) {
        if (message?.response) {
          fs.appendFileSync('counts', message.response.count + '\\n');
          fs.writeFileSync(marker, '');
        }
        return send.call(this, message, ...rest);
      };`;
    const env = preloading(cwd, forceWorkers(SEED) + count);
    const { stdout } = await runScript('minils --jobs=2 --tree --summary t | tail -n 1', { cwd, env });
    expect(stdout).toBe(`48 directories, ${24 * length} files\n`);
    expect(Math.max(...readFileSync(join(cwd, 'counts'), 'utf8').split('\n').map(Number))).toBe(max);
  }),
);

describe.runIf(IS_UNIX)('minils --git gives the same output on several threads as on one', () => {
  // Create a repository with staged, changed, untracked and ignored files, a directory of only ignored files, an edited
  // submodule, a nested repository, and a symbolic link into the nested repository.
  const setUp = `set -e; cd t; commit() { git -c user.name=test -c user.email=test@example.com commit -qm first; }
    (cd b/a; git init -q; git add .; commit; echo >new); (cd é/a; git init -q; git add .)
    git init -q; git add b 2>/dev/null; commit; git add 'c d'; echo >>"$(git ls-files 'b/f*' | head -1)"
    mkdir -p a/é/logs; echo '*.log' >>.gitignore; touch a/é/logs/1.log; ln -s ../é/a a/link`;

  test.each(['minils -Ra --git t', 'minils -RL --git --jsonl t', 'minils --tree --git --json t'])('%s', (command) =>
    withFixture(randomTree(SEED), async (cwd) => {
      expect((await runScript(setUp, { cwd })).status).toBe(0);
      await expectAsOnOneThread(command, { cwd });
    }),
  );

  test('and runs the same git commands, all on the main thread', () =>
    withFixture(randomTree(SEED), async (cwd) => {
      await runScript(setUp, { cwd });
      const log = `const children = require('node:child_process');
        const { spawnSync } = children;
        children.spawnSync = (file, args, options) => {
          fs.appendFileSync('commands', [isMainThread, ...args, '\\n'].join(' '));
          return spawnSync(file, args, options);
        };`;
      const commandsOf = async (jobs, script) => {
        rmSync(join(cwd, 'commands'), { force: true });
        await runBin('minils', [jobs, '-R', '--git', 't'], { cwd, env: preloading(cwd, script + log) });
        return readFileSync(join(cwd, 'commands'), 'utf8');
      };
      expect(await commandsOf('--jobs=3', forceWorkers(SEED))).toBe(await commandsOf('--jobs=1', ''));
    }));

  test('in the work tree that GIT_DIR names', () =>
    withFixture(randomTree(SEED), async (cwd) => {
      await runScript('git init -q --bare store', { cwd });
      const env = { GIT_DIR: 'store', GIT_WORK_TREE: 't' };
      const alone = await runBin('minils', ['--jobs=1', '-R', '--git', 't'], { cwd, env });
      expect(alone.stdout).toContain('?? last');
      const sharing = { ...env, ...preloading(cwd, forceWorkers(SEED)) };
      expect(await runBin('minils', ['--jobs=3', '-R', '--git', 't'], { cwd, env: sharing })).toEqual(alone);
    }));
});

test.each([
  ['ccfind t -size -9', 1],
  ['ccgrep -rl cat t', 2],
  ['ccwc -rl t', 1],
  ['minils -Rs t', 1],
  ['scry -R --fields=path t', 1],
])('%s reports what vanishes in mid-walk, and goes on', (command, status) => {
  const files = Array.from({ length: 300 }, (_, index) => [`t/d${10 + (index % 30)}/f${index}`, 'cat\n']);
  const fixture = { ...Object.fromEntries(files), 't/z/last': 'cat\n' };
  // Simulate deletion during the walk: on every thread, the listing of `d30` includes a file (`gone`) and a directory
  // (`left`) that do not exist.
  const vanish = `const { readdirSync } = fs; 
    fs.readdirSync = (path, options) => {
      if (!/d30$/.test(path)) return readdirSync(path, options);
      const ghosts = [['gone', 1], ['left', 2]].map(([name, type]) => (options.withFileTypes ? new fs.Dirent(name, type) : name));
      return [...readdirSync(path, options), ...ghosts];
    };`;
  return withFixture(fixture, async (cwd) => {
    const [tool, ...args] = splitArguments(command);
    const env = preloading(cwd, forceWorkers(SEED) + vanish);
    const outcome = await runBin(tool, ['--jobs=3', ...args], { cwd, env });
    expect(outcome.stderr).toMatch(
      new RegExp(`^${tool}: t/d30/gone: No such file or directory\\n(.*left: No such.*\\n)+$`),
    );
    expect(outcome).toMatchObject({ stdout: expect.stringContaining('last'), status });
    expect(await runBin(tool, ['--jobs=1', ...args], { cwd, env })).toEqual(outcome);
  });
});

test.each(['ccfind t/a/a', 'ccgrep -r cat t/a/a', 'ccwc -r t/a/a', 'minils -lR t/a/a', 'scry -R t/a/a'])(
  '%s starts no worker in a short run',
  (command) =>
    withFixture(randomTree(SEED), async (cwd) => {
      const [tool, ...args] = splitArguments(command);
      const env = preloading(
        cwd,
        `${forceWorkers(SEED)} Date.now = () => now; threads.Worker = class { constructor() { process.exit(9); } };`,
      );
      expect((await runBin(tool, ['--jobs=3', ...args], { cwd, env })).status).toBe(0);
    }),
);

test.runIf(IS_UNIX)('-delete and -exec see what they have done, whatever --jobs allows', () =>
  withFixture(randomTree(SEED), async (cwd) => {
    const env = preloading(cwd, forceWorkers(SEED));
    const grow = ['t', '-name', 'é', '-exec', 'touch', '{}/new', ';', '-o', '-name', 'new', '-print', '-quit'];
    expect((await runBin('ccfind', ['--jobs=3', ...grow], { cwd, env })).stdout).toMatch(/é\/new\n$/);
    expect((await runBin('ccfind', ['--jobs=3', 't', '-delete'], { cwd, env })).status).toBe(0);
    expect(['t', 'worker-ran'].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
  }),
);
