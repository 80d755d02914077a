/** Tests the release script with the real npm client, against a mock registry on localhost. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { execa } from 'execa';
import { describe, test } from 'vitest';
import { IS_UNIX, withFixture } from '#harness';
import { ROOT } from '../../workspaces.ts';

const manifest = (name, url = 'git+https://example.com/ours.git') => ({ name, version: '1.0.0', repository: { url } });

/**
 * Runs the release script on two packages, `one` and `two`, against a mock registry that already has the `published`
 * manifests. Returns the names of the packages uploaded, with the script's exit code and stderr.
 */
async function release(published, tag, statusIfUnknown = 404) {
  const received = [];
  const server = createServer(async (request, response) => {
    const name = request.url.slice(1);
    const known = published.find((each) => each.name === name);
    if (request.method === 'PUT') received.push((await json(request)).name);
    response.writeHead(known || request.method === 'PUT' ? 200 : statusIfUnknown, {
      'content-type': 'application/json',
    });
    response.end(JSON.stringify(known ? { name, 'dist-tags': { latest: '1.0.0' }, versions: { '1.0.0': known } } : {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `//127.0.0.1:${server.address().port}/`;
  const fixture = {
    'one/package/package.json': JSON.stringify(manifest('one')),
    'two/package/package.json': JSON.stringify(manifest('two')),
    npmrc: `registry=http:${address}\n${address}:_authToken=none\nupdate-notifier=false\nfetch-retries=0\n`,
  };
  return withFixture(fixture, async (cwd) => {
    for (const name of ['one', 'two']) await execa({ cwd })`tar -czf ${name}.tgz -C ${name} package`;
    // Ignore the developer's npm configuration, so that the test can never publish to a real registry.
    const env = { PATH: process.env.PATH, HOME: cwd, npm_config_userconfig: join(cwd, 'npmrc') };
    const options = { cwd, env, extendEnv: false, reject: false };
    const script = [join(ROOT, 'node_modules/tsx/dist/cli.mjs'), join(ROOT, 'scripts/release.ts')];
    const { exitCode, stderr } = await execa(process.execPath, [...script, '.', tag], options);
    return { received, exitCode, stderr };
  }).finally(() => server.close());
}

describe.runIf(IS_UNIX).concurrent('a release', () => {
  test('skips what is published', async ({ expect }) => {
    expect(await release([manifest('one')], 'v1.0.0')).toMatchObject({ received: ['two'], exitCode: 0 });
  });

  test.for([
    ['the tag differs', [[], 'v1.0.1'], 'the tag is v1.0.1'],
    ['a name is taken', [[manifest('two', 'git+https://example.com/theirs.git')], 'v1.0.0'], "another project's"],
    ['the registry fails', [[], 'v1.0.0', 500], 'did not answer'],
  ])('publishes nothing if %s', async ([, args, message], { expect }) => {
    expect(await release(...args)).toEqual({ received: [], exitCode: 1, stderr: expect.stringContaining(message) });
  });
});
