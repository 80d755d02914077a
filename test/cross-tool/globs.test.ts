/** Tests the glob and brace expansion that the built tools perform on their own operands. */
import { describe, expect, test } from 'vitest';
import { IS_UNIX, runScript, success, withFixture } from '#harness';

const run = (fixture, script) => withFixture(fixture, (cwd) => runScript(script, { cwd }));

describe.runIf(IS_UNIX).concurrent('globs', () => {
  test.each(['f{1..100001}', '{a,b}'.repeat(40), `{1..99999}${'x'.repeat(400)}`])(
    '%# is too many braces',
    async (glob) => {
      expect(await run({ f1: '' }, `cccat '${glob}'`)).toEqual({
        stdout: '',
        stderr: `cccat: ${glob}: the brace expansion is too large; the limit is 100,000 names or 16 MiB\n`,
        status: 1,
      });
    },
  );

  test('long alternatives are expanded to the last', async () => {
    const name = 'x'.repeat(100);
    expect(await run({ [`${name}50000`]: 'last\n' }, `cccat '${name}{1..50000}*'`)).toEqual(success('last\n'));
  });

  test('an alternative that is a name is reported if it is missing, unlike one that is a pattern', async () => {
    expect(await run({ a: 'a\n' }, "cccat '{a,missing,*.none}'")).toEqual({
      stdout: 'a\n',
      stderr: 'cccat: missing: No such file or directory\n',
      status: 1,
    });
  });

  test('an existing directory with brackets in its name is matched literally', async () => {
    expect(await run({ 'app/[id]/a': 'id\n', 'app/i/a': 'i\n' }, "cccat 'app/[id]/*'")).toEqual(success('id\n'));
  });

  test('a file named - is not standard input', async () => {
    expect(await run({ '-': 'file\n' }, "cccat '*'")).toEqual(success('file\n'));
  });

  test.each(["'app/[id]' -delete", "'app/[id]' -maxdepth 0 -exec rmdir {} +", "'{app,app}/[id]' -delete"])(
    'a second ccfind %s does not treat the deleted name as a glob',
    async (args) => {
      const fixture = { 'app/[id]/': null, 'app/i/': null, 'app/d/': null };
      expect(await run(fixture, `ccfind ${args} && ccfind ${args}; echo $? app/*`)).toMatchObject({
        stdout: '1 app/d app/i\n',
        stderr: expect.stringMatching(/^ccfind: 'app\/\[id\]': No such file or directory \(.*taken literally.*\)\n$/),
      });
    },
  );

  test('brackets after a globstar are also literal with -delete', async () => {
    const script = "for run in 1 2; do ccfind '**/[id]' -delete; done; echo app/*";
    expect(await run({ 'app/[id]/': null, 'app/i/': null }, script)).toMatchObject({
      stdout: 'app/i\n',
      stderr: expect.stringContaining('taken literally'),
    });
  });

  test('with a star, brackets still select what to delete', async () => {
    expect(await run({ a1: '', b1: '', c1: '' }, "ccfind '[ab]*' -delete; echo *")).toEqual(success('c1\n'));
  });
});
