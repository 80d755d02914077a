/**
 * Publishes the tarballs in a directory to npm, skipping versions already published: `npm run release -- DIR [TAG]`.
 */
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { execa } from 'execa';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly repository?: { readonly url?: string };
}

async function manifestIn(tarball: string): Promise<Manifest> {
  return JSON.parse((await execa({ inputFile: tarball })`tar -xzOf - package/package.json`).stdout);
}

/**
 * Returns the registry's manifest for this package version, or undefined if the registry says that the version does not
 * exist. Throws on any other failure, which aborts the release.
 */
async function publishedManifest({ name, version }: Manifest): Promise<Manifest | undefined> {
  const { stdout, stderr, failed } = await execa({ reject: false })`npm view ${name}@${version} --json --prefer-online`;
  const [answer] = [JSON.parse(stdout || '{}')].flat();
  if (!failed) return answer.version === version ? answer : undefined;
  if (answer.error?.code === 'E404') return undefined;
  throw new Error(`${name}: the registry did not answer\n${stderr}`);
}

/**
 * Returns whether the package still needs publishing. Throws if its version does not match the git tag, or if another
 * project has published the same name and version.
 */
async function isPending(manifest: Manifest, tag: string | undefined): Promise<boolean> {
  const { name, version, repository } = manifest;
  if (tag !== undefined && tag !== `v${version}`)
    throw new Error(`${name} has version ${version}, but the tag is ${tag}`);
  const published = await publishedManifest(manifest);
  if (!published) return true;
  if (published.repository?.url !== repository?.url) throw new Error(`${name}@${version} is another project's`);
  console.log(`${name}@${version} is published already`);
  return false;
}

async function release(directory: string, tag: string | undefined): Promise<void> {
  const tarballs = readdirSync(directory).filter((name) => name.endsWith('.tgz'));
  if (tarballs.length === 0) throw new Error(`${directory} holds no tarball`);
  // Check every tarball before publishing any, because a published version cannot be withdrawn.
  const pending: Array<[string, Manifest]> = [];
  for (const tarball of tarballs.map((name) => resolve(directory, name))) {
    const manifest = await manifestIn(tarball);
    if (await isPending(manifest, tag)) pending.push([tarball, manifest]);
  }
  for (const [tarball, { version }] of pending) {
    const channel = version.includes('-') ? 'next' : 'latest';
    await execa({ stdio: 'inherit' })`npm publish ${tarball} --access public --tag ${channel}`;
  }
}

const [directory = 'packed', tag] = process.argv.slice(2);
await release(directory, tag).catch((error: Error) => {
  console.error(`release: ${error.message}`);
  process.exitCode = 1;
});
