import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Ignore } from 'ignore';
import { type ByteString, toText } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';
import { joinPath, systemPath } from '../io/paths.ts';
import { realPath } from './file-info.ts';

/** What git would ignore in one folder. */
export interface IgnoreRules {
  excludes(name: ByteString, isFolder: boolean): boolean;
  within(subfolder: ByteString): IgnoreRules;
}

export type IgnoreRulesFinder = (folder: ByteString) => IgnoreRules;

/** One ignore file, and the way from its folder down to the current one. */
interface Layer {
  readonly patterns: Ignore;
  readonly prefix: string;
}

/** Reads `.gitignore` files and `.git/info/exclude` itself, so it needs neither git nor a repository. */
export async function loadGitIgnore(): Promise<IgnoreRulesFinder> {
  const { default: ignore } = await import('ignore');
  const noPatterns = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

  const layerFrom = (path: ByteString): Layer[] => {
    const file = systemPath(path);
    const isThere = attempt(() => statSync(file, { throwIfNoEntry: false })?.isFile());
    const text = isThere && attempt(() => readFileSync(file, 'utf8'));
    return text ? [{ patterns: noPatterns().add(text.replace(/^\ufeff/, '')), prefix: '' }] : [];
  };

  const descend = ({ patterns, prefix }: Layer, name: ByteString): Layer => {
    const path = `${prefix}${toText(name)}/`;
    if (!patterns.ignores(path)) return { patterns, prefix: path };
    // The folder was asked for by name, or a deeper file lets it in: that must not hide all it holds.
    return { patterns: noPatterns().add([patterns, `!/${path.replace(/[*?[\\]/g, '\\$&')}`]), prefix: path };
  };

  const rulesAt = (folder: ByteString, inherited: Layer[]): IgnoreRules => {
    const outer = isRepositoryRoot(folder) ? layerFrom(joinPath(folder, '.git/info/exclude')) : inherited;
    const layers = [...layerFrom(joinPath(folder, '.gitignore')), ...outer];
    return {
      excludes: (name, isFolder) => name === '.git' || isExcluded(layers, toText(name) + (isFolder ? '/' : '')),
      within: (name) =>
        rulesAt(
          joinPath(folder, name),
          layers.map((layer) => descend(layer, name)),
        ),
    };
  };

  return (folder) => {
    const start = attempt(() => realPath(folder || '.')) ?? folder;
    const root = findRepositoryRoot(start) ?? start;
    const from = (path: ByteString): IgnoreRules =>
      path === root ? rulesAt(root, []) : from(dirname(path)).within(basename(path));
    return from(start);
  };
}

/** The top of the git work tree that holds a real, absolute path. */
export function findRepositoryRoot(folder: ByteString): ByteString | undefined {
  if (isRepositoryRoot(folder)) return folder;
  return dirname(folder) === folder ? undefined : findRepositoryRoot(dirname(folder));
}

function isRepositoryRoot(folder: ByteString): boolean {
  return existsSync(systemPath(joinPath(folder, '.git')));
}

/** The deepest file with an opinion decides. */
function isExcluded(layers: readonly Layer[], name: string): boolean {
  for (const { patterns, prefix } of layers) {
    const { ignored, unignored } = patterns.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}
