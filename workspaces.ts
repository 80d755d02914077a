/** Paths within the repository and the list of tools, shared by the scripts and the tests. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The repository's root directory. It is found by searching upwards, because the Windows test suite bundles this file
 * into `dist/`.
 */
export const ROOT: string = findRoot(dirname(fileURLToPath(import.meta.url)));

function findRoot(directory: string): string {
  return existsSync(join(directory, 'package-lock.json')) ? directory : findRoot(dirname(directory));
}

export function directoryOf(tool: string): string {
  return join(ROOT, 'packages', tool);
}

export function binOf(tool: string): string {
  return join(directoryOf(tool), 'dist', 'main.cjs');
}

/** The names of all tools: the workspaces that have a bin. A tool's directory, package and bin have the same name. */
export const TOOLS: readonly string[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .filter((name) => 'bin' in JSON.parse(readFileSync(join(directoryOf(name), 'package.json'), 'utf8')));
