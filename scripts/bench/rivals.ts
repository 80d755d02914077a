/**
 * Sets up the programs that our tools are compared with. Each set of programs has its own PATH, so that all the
 * commands in a pipeline such as `find | wc` come from the same set.
 */
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { ROOT } from '../../workspaces.ts';
import { unpackNewest } from './debian.ts';
import { BENCH_DIRECTORY, createAtomically } from './directory.ts';
import { messageOf } from './errors.ts';

const PACKAGES = ['coreutils', 'findutils', 'grep', 'rust-coreutils', 'fd-find', 'ripgrep', 'tokei'];
const COREUTILS = ['cat', 'comm', 'cut', 'du', 'head', 'ls', 'stat', 'tail', 'uniq', 'wc'];
const GNU = [...COREUTILS, 'find', 'grep', 'xargs'];
const PROGRAMS = [...GNU, 'coreutils', 'fdfind', 'rg', 'tokei'];

export const OUR_BINS: string = join(ROOT, 'node_modules', '.bin');

const SYSTEM_PATH = [OUR_BINS, process.env.PATH].join(delimiter);
const LINKS = join(BENCH_DIRECTORY, 'links');

/**
 * A set of programs: those installed on the system, the newest GNU releases, or the non-GNU peers (uutils, fd, ripgrep
 * and tokei).
 */
export type Toolset = 'system' | 'newest' | 'peers';

export const PATHS: Readonly<Record<Toolset, string>> = {
  system: SYSTEM_PATH,
  newest: [join(LINKS, 'newest'), SYSTEM_PATH].join(delimiter),
  // uutils' coreutils has no find or xargs, so the peers' PATH falls back to the newest GNU programs.
  peers: [join(LINKS, 'peers'), join(LINKS, 'newest'), SYSTEM_PATH].join(delimiter),
};

export function prepareRivals(): void {
  const directory = process.env.BENCH_RIVALS ? resolve(process.env.BENCH_RIVALS) : fromDebian();
  const find = (...names: string[]): string => {
    const path = names.map((name) => join(directory, name)).find(existsSync);
    // Fail on a missing program. Otherwise PATH would find the system's version, and it would be timed as the newest.
    if (!path) throw new Error(`${directory} has no ${names.join(' or ')}`);
    return path;
  };
  link('newest', Object.fromEntries(GNU.map((name) => [name, find(name)])));
  link('peers', {
    ...Object.fromEntries(COREUTILS.map((name) => [name, find('coreutils')])),
    fd: find('fd', 'fdfind'),
    rg: find('rg'),
    tokei: find('tokei'),
  });
}

function fromDebian(): string {
  const root = join(BENCH_DIRECTORY, 'rivals');
  const bin = join(root, 'usr', 'bin');
  if (PROGRAMS.every((name) => existsSync(join(bin, name)))) return bin;
  console.error('fetching the newest rivals with apt');
  try {
    unpackNewest(root, PACKAGES, PROGRAMS);
  } catch (error) {
    throw new Error(`cannot fetch the rivals (${messageOf(error)}); set BENCH_RIVALS to a directory that holds them`);
  }
  return bin;
}

function link(toolset: Toolset, targets: Readonly<Record<string, string>>): void {
  createAtomically(join(LINKS, toolset), (directory) => {
    mkdirSync(directory);
    for (const [name, target] of Object.entries(targets)) symlinkSync(target, join(directory, name));
  });
}
