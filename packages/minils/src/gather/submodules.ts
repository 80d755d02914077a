/** Finds a repository's submodules, and for each the `ignore` setting that says which changes `git status` hides. */
import { type ByteString, b } from '@tools/core/bytes';
import { parseSettings, type Repositories, type Repository } from '@tools/core/git';
import { attempt } from '@tools/core/io';
import { joinPath } from '@tools/core/path';
import { realPath, typeOfPath } from '@tools/core/stat';

export interface Submodule {
  /** The submodule's path from the root of its parent repository, lower-cased if git ignores case (see `keyOf`). */
  readonly path: ByteString;
  /** The submodule's own repository. Undefined if the submodule is not checked out. */
  readonly repository: Repository | undefined;
  /** Which changes to hide: `all`, `dirty`, `untracked` or `none`, as for `git status --ignore-submodules`. */
  readonly ignore: string;
}

/**
 * Matches a submodule (mode 160000) in the output of `git ls-files --stage -vz`, and captures its path. Submodules with
 * a merge conflict, or marked assume-unchanged, do not match.
 */
const GITLINK = /(?<![^\0])H 160000 \w+ 0\t([^\0]+)/g;

export function findSubmodules(parent: Repository, repositories: Repositories): Submodule[] {
  const paths = Array.from(parent.git('ls-files', '--stage', '-vz').matchAll(GITLINK), ([, path = '']) => path);
  if (paths.length === 0) return [];
  const { platform } = repositories.context;
  const top = joinPath(parent.location.root, '', platform);
  const ignores = readIgnoreSettings(parent, top);
  return paths.map((path) => {
    const root = attempt(() => realPath(top.concat(path)));
    // Accept only a real directory inside the parent repository. A symbolic link at the submodule's path could point
    // anywhere, even back to the parent, which would recurse forever.
    const isInside =
      root?.startsWith(parent.location.root) &&
      root.length > top.length &&
      typeOfPath(top.concat(path)) === 'directory';
    return {
      path: parent.keyOf(path),
      repository: root && isInside ? repositories.at(root) : undefined,
      ignore: ignores.get(path) ?? parent.setting(b`diff.ignoresubmodules`) ?? 'none',
    };
  });
}

/** Returns each submodule's `submodule.NAME.ignore` setting, keyed by path. Git's config overrides `.gitmodules`. */
function readIgnoreSettings(parent: Repository, top: ByteString): Map<ByteString, ByteString | undefined> {
  const ignores = new Map<ByteString, ByteString | undefined>();
  if (typeOfPath(b`${top}.gitmodules`) !== 'file') return ignores;
  const modules = parseSettings(parent.git('config', '--file=.gitmodules', '--no-includes', '--list', '-z'));
  for (const [key, path] of modules) {
    const ignoreKey = key.replace(/^(submodule\..+\.)path$/s, b`$1ignore`);
    if (ignoreKey !== key) ignores.set(path, parent.setting(ignoreKey) ?? modules.get(ignoreKey));
  }
  return ignores;
}
