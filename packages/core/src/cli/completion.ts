/**
 * Computes shell completions. When the user presses Tab, the script from completion-scripts.ts runs the tool with the
 * words typed so far, and the tool prints the candidates for the last word, one per line:
 *
 *   minils --get-yargs-completions minils --sor        prints --sort
 *   minils --get-yargs-completions minils --sort=si    prints --sort=size
 *
 * yargs completes long flags and their values. This module adds one-letter flags and keywords such as find's `-name`.
 * If there are no candidates, the shell falls back to completing file names.
 */

import type { Argv } from 'yargs';
import { toBytes, toText } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';
import type { Command, Flag, Keyword } from './command.ts';
import { describeFlag, documentedFlags, lettersOf, needsValue } from './flag-rows.ts';
import { loadYargs } from './yargs.ts';

/** The word being completed, interpreted as a partly typed value of a flag: `si` in `--sort=si`. */
interface PartialValue {
  readonly flag: string;
  /** Text to put before each candidate: `--sort=`, or the items already typed in a comma-separated list. */
  readonly prefix: string;
  readonly typed: string;
  /** True if the value is joined to the flag with `=`, false if it is a separate argument. */
  readonly isAttached: boolean;
}

/**
 * Returns the completion candidates for the last of `words`. The first word is the tool's name. For zsh, flags are
 * returned as `flag:description`.
 */
export async function completions(command: Command, words: readonly string[], env: Environment): Promise<string[]> {
  const current = words.at(-1) ?? '';
  const value = partialValue(words);
  const before = words.slice(1, -1);
  if (before.includes('--')) return [];
  if (value.isAttached || !current.startsWith('-')) return completeValue(command, value);

  const isZsh = /zsh/.test(`${env('SHELL')} ${env('ZSH_NAME')}`);
  const describe = ([word, { help }]: [string, Keyword]): string => (isZsh ? `${word}:${help}` : word);
  const isFlag = (candidate: string): boolean => isParsedAsFlag(candidate.replace(/:.*/s, ''), before, command, env);
  const longFlags = await (await yargsFor(command, () => undefined)).getCompletion(['--']);
  // Offer keywords such as find's `-name`, unless the word being completed is the value of an earlier keyword. That is
  // the only place where `--version` would not be parsed as a flag, so `--version` serves as the test.
  const keywords = isFlag('--version') ? Object.entries(command.keywords ?? {}).map(describe) : [];
  const flags = [...longFlags, ...letterFlags(command).map(describe)].filter(isFlag);
  return [...flags, ...keywords].filter((candidate) => candidate.startsWith(current));
}

/**
 * Returns true if `word` would be parsed as a flag when it follows the arguments in `before`. For ccecho and ccfind the
 * position matters: in `ccecho hello -n`, the `-n` is text.
 */
function isParsedAsFlag(word: string, before: readonly string[], { rewrite }: Command, env: Environment): boolean {
  const argv = rewrite?.([...before, word].map(toBytes), env).map(toText) ?? [word];
  return argv.slice(0, [...argv, '--'].indexOf('--')).includes(word);
}

/**
 * Finds the flag and the partly typed value at the end of `words`. bash 4 and later pass `--sort=size` as three words
 * (`--sort`, `=`, `size`), while bash 3.2 and zsh pass it as one.
 */
function partialValue(words: readonly string[]): PartialValue {
  const [current = '', previous = '', beforePrevious = ''] = words.toReversed();
  if (current === '=') return { flag: previous, prefix: '', typed: '', isAttached: true };
  const [, prefix = '', attachedTo, typed = ''] = /^((?:(--[^=]+)=)?(?:.*,)?)(.*)/s.exec(current) ?? [];
  const flag = attachedTo ?? (previous === '=' ? beforePrevious : previous);
  return { flag, prefix, typed, isAttached: attachedTo !== undefined || previous === '=' };
}

async function completeValue(command: Command, { flag, prefix, typed, isAttached }: PartialValue): Promise<string[]> {
  const valuesOf = (each: Flag): readonly string[] | undefined => {
    const isExpected = (isAttached || needsValue(each)) && (each.value === 'LIST' || !prefix.endsWith(','));
    return isExpected ? (each.choices ?? each.suggestions) : undefined;
  };
  const keyword = Object.entries(command.keywords ?? {}).find(([word]) => word === flag)?.[1];
  if (keyword)
    return (valuesOf(keyword) ?? []).flatMap((candidate) => (candidate.startsWith(typed) ? prefix + candidate : []));
  // yargs ignores the number of dashes and would treat `-sort` as `--sort`, so check the flag's form here.
  if (!(isAttached ? /^--../ : /^(--..|-.$)/).test(flag)) return [];
  const candidates = await (await yargsFor(command, valuesOf)).getCompletion([flag, typed]);
  // If the flag has no values to suggest, yargs returns flag names instead. Filter them out.
  return candidates.filter((candidate) => !candidate.startsWith('-')).map((candidate) => prefix + candidate);
}

async function yargsFor(command: Command, valuesOf: (flag: Flag) => readonly string[] | undefined): Promise<Argv> {
  const yargs = await loadYargs(command.name);
  for (const row of documentedFlags(command)) {
    const { name, flag } = row;
    if (name.length === 1) continue;
    const alias = [...lettersOf(row), ...(flag.aliases ?? [])];
    yargs.option(name, { alias, describe: describeFlag(row), choices: valuesOf(flag) });
  }
  return yargs;
}

/** Lists the one-letter flags, such as `-l`. yargs cannot complete these, because it would print `--l`. */
function letterFlags(command: Command): Array<[string, Flag]> {
  return documentedFlags(command).flatMap((row) =>
    [...lettersOf(row)].map((letter): [string, Flag] => [`-${letter}`, row.flag]),
  );
}
