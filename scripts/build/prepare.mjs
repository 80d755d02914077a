/**
 * The npm `prepare` script. It builds and links the tools, so that `npm ci` is the only set-up step. It is plain
 * JavaScript because `npm i -g git+...` runs it before any dependency is installed.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global, npm_config_location, npm_config_prefix, ...env } = process.env;

function npm(...args) {
  execFileSync(process.execPath, [env.npm_execpath, ...args], { env, stdio: ['ignore', 2, 2] });
}

/**
 * Works around an npm bug in global installs from git, by replacing a stray symbolic link with an empty directory.
 *
 * npm prepares a git package by running `npm install` in a temporary clone. Before npm 12, that inner install inherits
 * `--global`. It then installs no dependencies, and creates a link to the clone where the package is about to be
 * unpacked.
 */
function undoGlobalLink() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const target = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink() && realpathSync(target) === realpathSync('.')) {
    unlinkSync(target);
    mkdirSync(target);
  }
}

const isGlobal = npm_config_global === 'true' || npm_config_location === 'global';

// Running `npx TOOL` in this checkout makes npm run this script again. Skip the build in that case.
if (env.npm_command !== 'exec') {
  if (!existsSync('node_modules')) npm('ci', '--include=dev', '--ignore-scripts');
  npm('run', 'build');
  // Link the bins again. npm links them before it runs this script, and skips any that are not built yet.
  npm('rebuild', '--workspaces', '--ignore-scripts');
  // Remove the global link only during an install from git, which is when npm sets _PACOTE_NO_PREPARE_.
  // A link that the user asked for with `npm i -g .` must stay.
  if (isGlobal && env._PACOTE_NO_PREPARE_) undoGlobalLink();
}
