/** Unpacks Debian's newest packages into a directory, without root and without changing the system. */
import { mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { createAtomically } from './directory.ts';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const SUITES = ['sid', 'experimental'];

/**
 * Downloads `packages` and their dependencies, unpacks them under `root`, and makes each of `programs` runnable from
 * `root/usr/bin`.
 */
export function unpackNewest(root: string, packages: readonly string[], programs: readonly string[]): void {
  // Check that patchelf is installed first, so that a missing patchelf does not waste the download.
  run('patchelf', '--version');
  createAtomically(root, (part) => {
    const state = join(part, 'apt');
    for (const archive of download(state, packages)) run('dpkg-deb', '-x', archive, part);
    rmSync(state, { recursive: true });
    useOwnLibraries(part, root, programs);
  });
}

function download(state: string, packages: readonly string[]): string[] {
  const configuration = configureApt(state, packages);
  run('apt-get', '-c', configuration, 'update', '--error-on=any');
  run('apt-get', '-c', configuration, 'install', '--download-only', '--no-install-recommends', '--yes', ...packages);
  const archives = join(state, 'archives');
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => join(archives, name));
}

function configureApt(state: string, packages: readonly string[]): string {
  const mirror = findMirror();
  for (const name of ['lists/partial', 'archives/partial', 'empty']) mkdirSync(join(state, name), { recursive: true });
  const files: Record<string, string[]> = {
    // An empty dpkg status file makes apt assume that nothing is installed, so it downloads all dependencies too.
    status: [],
    'sources.list': SUITES.map((suite) => `deb [signed-by=${KEYRING} target=Packages] ${mirror} ${suite} main`),
    // Give Debian experimental the same priority as sid (500), so that apt picks whichever version is higher.
    preferences: [`Package: ${packages.join(' ')}`, 'Pin: release a=experimental', 'Pin-Priority: 500'],
    'apt.conf': [
      // Disable the system's apt update hooks, which would modify the system's own caches.
      ...['Pre-Invoke', 'Post-Invoke', 'Post-Invoke-Success'].map((hook) => `#clear APT::Update::${hook};`),
      ...['State', 'Cache', 'Log'].map((key) => `Dir::${key} "${state}";`),
      `Dir::State::status "${state}/status";`,
      `Dir::Etc::SourceList "${state}/sources.list";`,
      `Dir::Etc::SourceParts "${state}/empty";`,
      `Dir::Etc::Preferences "${state}/preferences";`,
      `Dir::Etc::PreferencesParts "${state}/empty";`,
    ],
  };
  for (const [name, lines] of Object.entries(files)) {
    writeFileSync(join(state, name), lines.map((line) => `${line}\n`).join(''));
  }
  return join(state, 'apt.conf');
}

function findMirror(): string {
  const [mirror] = run('apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian').split('\n');
  if (!mirror) throw new Error('apt knows no Debian mirror, or `apt-get update` has never been run');
  return mirror;
}

/**
 * Patches each program to load the downloaded C library, because the system's C library is too old for it. A wrapper
 * script could do the same, but would add to the measured time.
 *
 * `part` is the temporary directory that holds the files, and `root` is the path it will be renamed to.
 */
function useOwnLibraries(part: string, root: string, programs: readonly string[]): void {
  const libc = readdirSync(join(part, 'usr/lib'), { recursive: true, encoding: 'utf8' }).find(
    (path) => basename(path) === 'libc.so.6',
  );
  if (!libc) throw new Error('the packages hold no C library');
  const libraries = join(root, 'usr/lib', dirname(libc));
  for (const program of programs) {
    const path = realpathSync(join(part, 'usr/bin', program));
    const interpreter = join(libraries, basename(run('patchelf', '--print-interpreter', path)));
    // Set RPATH rather than RUNPATH, because only RPATH also applies to the dependencies of the libraries.
    run('patchelf', '--set-interpreter', interpreter, '--force-rpath', '--set-rpath', libraries, path);
  }
}

function run(program: string, ...args: string[]): string {
  const { stdout, stderr, failed, code } = execaSync(program, args, { reject: false });
  if (code === 'ENOENT') throw new Error(`${program} is not installed`);
  if (failed) throw new Error(`${program}: ${stderr.trim().split('\n').at(-1)}`);
  return stdout;
}
