import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));

export function folderOf(tool: string): string {
  return join(ROOT, 'packages', tool);
}

export function binOf(tool: string): string {
  return join(folderOf(tool), 'dist', 'main.cjs');
}

/** Every workspace that has a bin. Its folder, package and bin share one name. */
export const TOOLS: readonly string[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .filter((name) => 'bin' in JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8')));
