/** The repository's layout, for scripts and tests alike. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Searched for, since the Windows suite has this file bundled into it, elsewhere. */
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

/** Every workspace that has a bin. Its directory, package and bin share one name. */
export const TOOLS: readonly string[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .filter((name) => 'bin' in JSON.parse(readFileSync(join(directoryOf(name), 'package.json'), 'utf8')));
