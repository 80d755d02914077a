/**
 * Checks that the machine can run the benchmarks, and describes its hardware and the versions of the compared tools.
 */
import { existsSync, mkdirSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { TOOLS } from '../../workspaces.ts';
import { INPUT_DIRECTORY } from './directory.ts';
import { describeText } from './inputs.ts';
import { OUR_BINS, type Toolset } from './rivals.ts';
import { outputOf } from './shell.ts';

const GNU = { coreutils: 'wc', findutils: 'find', grep: 'grep' };
const PEERS = { uutils: 'wc', fd: 'fd', ripgrep: 'rg', tokei: 'tokei' };

export function checkMachine(): void {
  mkdirSync(INPUT_DIRECTORY, { recursive: true });
  for (const program of ['bash', 'hyperfine', 'time', 'git']) {
    if (outputOf(`env ${program} --version`) === undefined) throw new Error(`${program} is not installed`);
  }
  // If our tools are not linked in node_modules/.bin, another installation on PATH could be timed by mistake.
  if (!TOOLS.every((tool) => existsSync(join(OUR_BINS, tool)))) throw new Error('the tools are not built: run npm ci');
  // Check that wc counts `é` as one character. If the C library cannot load the UTF-8 locale, the GNU tools silently
  // work on bytes instead, which is faster and would skew the comparison.
  for (const toolset of ['system', 'newest'] as const) {
    if (outputOf('printf é | wc -m', toolset) !== '1') throw new Error(`the ${toolset} wc does not run in C.UTF-8`);
  }
}

export function describeMachine(): string {
  const hardware = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `- Machine: ${hardware}; ${type()} on ${process.arch}; Node ${process.versions.node}.`,
    `- Newest GNU: ${versions(GNU, 'newest')}.`,
    `- System's GNU: ${versions(GNU, 'system')}.`,
    `- Peers: ${versions(PEERS, 'peers')}.`,
    `- Also: ${versions({ git: 'git', hyperfine: 'hyperfine' }, 'system')}.`,
    `- Text: ${describeText()}.`,
  ].join('\n');
}

function versions(programs: Readonly<Record<string, string>>, toolset: Toolset): string {
  const versionOf = (program: string): string =>
    /\d+(\.\d+)+/.exec(outputOf(`${program} --version`, toolset) ?? '')?.[0] ?? 'of unknown version';
  return Object.entries(programs)
    .map(([name, program]) => `${name} ${versionOf(program)}`)
    .join(', ');
}
