/** Makers of directories, source trees and repositories. */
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

/** Of each pair of copies, one is added and the other ignored. */
export function repository(pairs: number): Maker {
  return (path) => {
    copiesOfNodeModules(2 * pairs)(path);
    writeFileSync(join(path, '.gitignore'), '/copy-*[02468]/\n');
    execFileSync('git', ['init', '-q', path]);
    execFileSync('git', ['-C', path, 'add', '.']);
  };
}

/** A repository of 10,000 files, with 1,000 rules of five kinds. */
export function manyRules(path: string): void {
  for (let index = 0; index < 100; index++) emptyFiles(100)(join(path, `directory-${index}`));
  const kinds = ['*.ext#', 'name-#', '/build-#/', '**/cache-#/*.txt', 'file-#?.[a-s]*'];
  const rules = Array.from({ length: 1000 }, (_, index) => kinds[index % 5]?.replace('#', String(index)));
  writeFileSync(join(path, '.gitignore'), `${rules.join('\n')}\nfile-7*\n`);
  execFileSync('git', ['init', '-q', path]);
}

/** A few native binaries would outweigh all the source, and links lead back into the project. */
function copySmallFiles(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) copySmallFiles(source, target);
    else if (entry.isFile() && statSync(source).size < MIB) copyFileSync(source, target);
  }
}
