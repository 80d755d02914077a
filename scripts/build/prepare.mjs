/** Makes `npm ci` the whole set-up. Plain JavaScript, since `npm i -g git+...` runs it with nothing installed. */
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global, npm_config_location, npm_config_prefix, ...env } = process.env;

function npm(...args) {
  execFileSync(process.execPath, [env.npm_execpath, ...args], { env, stdio: ['ignore', 2, 2] });
}

/**
 * npm prepares a git package by running `npm install` in a temporary clone. Before npm 12 that inherits `--global`, so
 * it installs no dependencies, and puts a link to the clone in the place of the directory that is about to be filled.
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

// `npx TOOL` in this checkout installs the root package as a link, which runs this script again.
if (env.npm_command !== 'exec') {
  if (!existsSync('node_modules')) npm('ci', '--include=dev', '--ignore-scripts');
  npm('run', 'build');
  // npm links bins before it runs this script, and skips those that are not built yet.
  npm('rebuild', '--workspaces', '--ignore-scripts');
  // Only that inner install has this variable. The link of a user's own `npm i -g .` stays.
  if (isGlobal && env._PACOTE_NO_PREPARE_) undoGlobalLink();
}
