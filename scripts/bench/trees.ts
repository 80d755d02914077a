/** Creates the directories, source trees and git repositories that the benchmarks use as inputs. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../workspaces.ts';
import type { Maker } from './directory.ts';
import { MIB } from './generate.ts';

export function emptyFiles(count: number): Maker {
  return (path) => {
    mkdirSync(path, { recursive: true });
    for (let index = 0; index < count; index++) writeFileSync(join(path, `file-${index}.txt`), '');
  };
}

export function copiesOfNodeModules(count: number): Maker {
  return (path) => {
    for (let copy = 1; copy <= count; copy++) copySmallFiles(join(ROOT, 'node_modules'), join(path, `copy-${copy}`));
  };
}

/**
 * Returns a function that creates a git repository with `2 * pairs` copies of node_modules. The odd-numbered copies are
 * added to the index, and the even-numbered ones are ignored.
 */
export function repository(pairs: number): Maker {
  return (path) => {
    copiesOfNodeModules(2 * pairs)(path);
    writeFileSync(join(path, '.gitignore'), '/copy-*[02468]/\n');
    execFileSync('git', ['init', '-q', path]);
    execFileSync('git', ['-C', path, 'add', '.']);
  };
}

/** Creates a git repository with 10,000 files and a .gitignore of 1,000 rules in five pattern styles. */
export function manyRules(path: string): void {
  for (let index = 0; index < 100; index++) emptyFiles(100)(join(path, `directory-${index}`));
  const kinds = ['*.ext#', 'name-#', '/build-#/', '**/cache-#/*.txt', 'file-#?.[a-s]*'];
  const rules = Array.from({ length: 1000 }, (_, index) => kinds[index % 5]?.replace('#', String(index)));
  writeFileSync(join(path, '.gitignore'), `${rules.join('\n')}\nfile-7*\n`);
  execFileSync('git', ['init', '-q', path]);
}

/**
 * Recursively copies the regular files under 1 MiB. Larger files are skipped because a few native binaries would
 * outweigh all the source code, and symbolic links because they point back into the project.
 */
function copySmallFiles(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copySmallFiles(source, target);
    else if (entry.isFile() && statSync(source).size < MIB) copyFileSync(source, target);
  }
}
