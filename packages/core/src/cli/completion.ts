/** What could stand in the place of the last word of a command line. With no offer, the shell offers files. */

import type { Argv } from 'yargs';
import type { Environment } from '../text/locale.ts';
import {
  type Command,
  describeFlag,
  documentedFlags,
  type Flag,
  type Keyword,
  lettersOf,
  needsValue,
} from './command.ts';
import { loadYargs } from './yargs.ts';

/** The last word, read as the value of the flag before it. */
interface PartialValue {
  readonly flag: string;
  /** What the shell needs before each offer: `--sort=`, or the items of a list so far. */
  readonly prefix: string;
  readonly typed: string;
  readonly isAttached: boolean;
}

/** `words` start with the tool's name. zsh takes each offer as `word:description`. */
export async function completions(command: Command, words: readonly string[], env: Environment): Promise<string[]> {
  const current = words.at(-1) ?? '';
  const value = partialValue(words);
  if (words.slice(0, -1).includes('--')) return [];
  if (value.isAttached || !current.startsWith('-'))
    return value.flag.startsWith('-') ? valueOffers(command, value) : [];

  const longFlags = await (await yargsFor(command, () => undefined)).getCompletion(['--']);
  const isZsh = /zsh/.test(`${env('SHELL')} ${env('ZSH_NAME')}`);
  const others = singleDashWords(command).map(([word, { help }]) => (isZsh ? `${word}:${help}` : word));
  return [...longFlags, ...others].filter((offer) => offer.startsWith(current));
}

/** bash hands `--sort=size` over as three words, and zsh as one. */
function partialValue(words: readonly string[]): PartialValue {
  const [current = '', previous = '', beforePrevious = ''] = words.toReversed();
  if (current === '=') return { flag: previous, prefix: '', typed: '', isAttached: true };
  const [, prefix = '', attachedTo, typed = ''] = /^((?:(--[^=]+)=)?(?:.*,)?)(.*)/s.exec(current) ?? [];
  const flag = attachedTo ?? (previous === '=' ? beforePrevious : previous);
  return { flag, prefix, typed, isAttached: attachedTo !== undefined || previous === '=' };
}

async function valueOffers(command: Command, { flag, prefix, typed, isAttached }: PartialValue): Promise<string[]> {
  const valuesOf = (each: Flag): readonly string[] | undefined => {
    const isExpected = (isAttached || needsValue(each)) && (each.value === 'LIST' || !prefix.endsWith(','));
    return isExpected ? (each.choices ?? each.suggestions) : undefined;
  };
  const offers = await (await yargsFor(command, valuesOf)).getCompletion([flag, typed]);
  // For a flag without values yargs falls back on the other flags.
  return offers.filter((offer) => !offer.startsWith('-')).map((offer) => prefix + offer);
}

async function yargsFor(command: Command, valuesOf: (flag: Flag) => readonly string[] | undefined): Promise<Argv> {
  const yargs = await loadYargs(command.name);
  for (const row of documentedFlags(command)) {
    const { name, flag } = row;
    if (name.length === 1) continue;
    const alias = [...lettersOf(row), ...(flag.aliases ?? [])];
    yargs.option(name, { alias, describe: describeFlag(row), choices: valuesOf(flag) });
  }
  for (const [word, keyword] of Object.entries(command.keywords ?? {})) {
    yargs.option(word.slice(1), { hidden: true, choices: valuesOf(keyword) });
  }
  return yargs;
}

/** yargs would offer these with two dashes. */
function singleDashWords(command: Command): Array<[string, Keyword]> {
  const letters = documentedFlags(command).flatMap((row) =>
    [...lettersOf(row)].map((letter): [string, Keyword] => [`-${letter}`, row.flag]),
  );
  return [...letters, ...Object.entries(command.keywords ?? {})];
}
