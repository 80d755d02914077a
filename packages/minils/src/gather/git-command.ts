import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Context } from '@tools/core/cli';
import { type ByteString, Failure, isValidUtf8, toText } from '@tools/core/io';
import { maskUnprintable } from '@tools/core/text';

/** What git needs to find the user's own configuration. Anything else, such as GIT_DIR, would mislead it. */
const INHERITED = [
  'PATH',
  'HOME',
  'XDG_CONFIG_HOME',
  'USERPROFILE',
  'SYSTEMROOT',
  'SUDO_UID',
  'GIT_CONFIG_GLOBAL',
  'GIT_CONFIG_SYSTEM',
  'GIT_CONFIG_NOSYSTEM',
];

/**
 * The output of `git status --porcelain -z`. A repository's configuration can name programs, and merely listing a
 * folder must not run them: so there is no monitor, no filter, no hook, no fetch and no visit to submodules.
 */
export function runGitStatus(root: ByteString, context: Context): ByteString {
  const git = gitRunner(root, context);
  const filters = git(['config', '--list', '--name-only', '-z'])
    .split('\0')
    .filter((key) => key.startsWith('filter.'));
  return git([
    ...['-c', 'core.fsmonitor=', '--work-tree=.'],
    // Hooks run when the index is written, which this prevents.
    '--no-optional-locks',
    // Unlike -c, this copes with a name that has an equals sign in it.
    ...filters.map((key) => `--config-env=${exactText(key)}=NOTHING`),
    ...['status', '--porcelain', '-z', '--no-renames', '--ignored=matching', '--untracked-files=normal'],
    '--ignore-submodules=dirty',
  ]);
}

function gitRunner(root: ByteString, context: Context): (args: string[]) => ByteString {
  const program = findGit(context);
  const inherited = Object.fromEntries(
    INHERITED.map((name) => [name, context.env(name) && toText(context.env(name) ?? '')]),
  );
  const env = { ...inherited, NOTHING: '', GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none:' };
  return (args) => {
    const { spawnSync } = process.getBuiltinModule('node:child_process');
    const { status, stdout, stderr, error } = spawnSync(program, ['-C', exactText(root), ...args], {
      env,
      encoding: 'latin1',
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (status === 0) return stdout;
    throw error ?? new Failure(maskUnprintable(stderr.replace(/\n.*/s, ''), true));
  };
}

/** Only absolute folders of PATH are searched: the current one may hold a `git` of its own. */
function findGit({ env, platform }: Context): string {
  const folders = toText(env('PATH') ?? '')
    .split(delimiter)
    .filter(isAbsolute);
  const program = folders.map((folder) => join(folder, platform === 'win32' ? 'git.exe' : 'git')).find(existsSync);
  if (!program) throw new Failure('git is not installed');
  return program;
}

function exactText(bytes: ByteString): string {
  if (!isValidUtf8(bytes)) throw new Failure('a name that is not UTF-8 cannot be passed to git');
  return toText(bytes);
}
