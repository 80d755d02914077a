/** The types with which a tool describes its command line: its flags, help text and man page. */

import type { ByteString } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';

/** The definition of one flag. Its key in the flag table is its long name, or its letter if it has no long name. */
export interface Flag {
  /** The flag's one-letter forms, without dashes: `'l'` for `-l`. Used only if the flag's key is a long name. */
  readonly short?: string;
  /** Alternative long names, such as `silent` for `--quiet`. */
  readonly aliases?: readonly string[];
  /** A short phrase for `--help` that makes sense on its own. Required unless the flag is `unsupported`. */
  readonly help?: string;
  /** Extra sentences that follow `help` in the man page and the reference docs. `--help` does not show them. */
  readonly details?: string;
  /** The placeholder for the flag's value in help, such as `FILE`. If this is absent, the flag takes no value. */
  readonly value?: string;
  /** The value used when none is given: `always` for a bare `--color`. Setting this makes the value optional. */
  readonly implied?: string;
  readonly choices?: readonly string[];
  /**
   * The exit status when the value is not one of `choices`. The default is 1, because most GNU tools exit with 1 for a
   * bad choice even if their other usage errors exit with 2.
   */
  readonly badChoiceStatus?: number;
  /** Values for shell completion to suggest. Unlike `choices`, they do not restrict what the flag accepts. */
  readonly suggestions?: readonly string[];
  /** Maps alternative spellings to entries of `choices`: `{ yes: 'always' }` makes `--color=yes` valid. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** If set, the flag can be repeated and its values are collected in an array. Otherwise the last value wins. */
  readonly repeats?: true;
  /** If set, a dash followed by a number is shorthand for this flag: in grep, `-5` means `--context=5`. */
  readonly digits?: true;
  /**
   * Makes this flag a shorthand for setting other options: in minils, `-t` has `sets: { sort: 'time' }`, so it acts
   * like `--sort=time`. If several flags set the same option, the last one on the command line wins.
   */
  readonly sets?: Readonly<Record<string, string>>;
  /**
   * Gives a helpful error to users who confuse this flag with another program's. For example, `-L2` limits the depth in
   * `tree`, but the `-L` of minils takes no value.
   *
   * If the text after the letter matches `pattern`, parsing fails with a message that includes `hint`. The pattern must
   * not match valid combined flags, such as `-L1` (`-L -1`).
   */
  readonly mistakenValue?: { readonly pattern: RegExp; readonly hint: string };
  /** Marks a GNU flag that is recognised but not implemented. Using the flag fails with this text as the reason. */
  readonly unsupported?: string;
}

type FlagTable = Readonly<Record<string, Flag>>;

export interface FlagGroup<Table extends FlagTable = FlagTable> {
  /** The heading under which help lists this group's flags. */
  readonly heading: string;
  /**
   * True for flags that this project added, which the original GNU tool does not have. Their long names cannot be
   * abbreviated, so that adding a flag never changes the meaning of an abbreviation such as `--gr` in a user's script.
   * The exceptions are listed in `Command.abbreviable`.
   */
  readonly isExtension: boolean;
  readonly table: Table;
}

export type FlagGroups = readonly FlagGroup[];

/** An extra section of help that lists terms and their meanings, such as the `%` directives of a format. */
export interface Glossary {
  readonly heading: string;
  readonly rows: ReadonlyArray<readonly [term: string, meaning: string]>;
}

/** Shell completion data for a word that looks like a flag but is parsed as an operand, such as find's `-name`. */
export type Keyword = Pick<Flag, 'help' | 'value' | 'suggestions'>;

/** Text that appears in the man page and the reference docs but not in `--help`. It is not bundled into the tool. */
export interface Manual {
  readonly description: readonly string[];
  /** The environment variables that this tool reads, in addition to the ones common to all tools. */
  readonly environment?: Glossary['rows'];
  /** The exit statuses and their meanings. The default is 0 for success and 1 after any error. */
  readonly exitStatus?: Glossary['rows'];
  /** Related man pages for the SEE ALSO section. A name without a section number refers to section 1. */
  readonly seeAlso: readonly string[];
}

/** Describes a tool's command line. Argument parsing, help, shell completion and the man page are all built from it. */
export interface Command<Groups extends FlagGroups = FlagGroups> {
  readonly name: string;
  readonly version: string;
  /** A one-sentence summary of the tool, shown near the top of its help. */
  readonly description: string;
  /** The usage line without the tool's name, such as `[FLAG]... [FILE]...`. */
  readonly usage: string;
  /** Extra paragraphs that help prints between the description and the list of flags. */
  readonly notes?: readonly string[];
  readonly flags: Groups;
  /**
   * The long flags that can be abbreviated even though the original GNU tool does not have them, separated by spaces.
   * Such flags normally need their full name, but a released version accepted abbreviations for these. Do not add to
   * this list.
   */
  readonly abbreviable?: string;
  readonly glossaries?: readonly Glossary[];
  readonly keywords?: Readonly<Record<string, Keyword>>;
  readonly examples: ReadonlyArray<readonly [commandLine: string, meaning: string]>;
  /** The exit status after a usage error or any other error. The default is 1. */
  readonly errorStatus?: number;
  /** If set, `-V` is not short for `--version`. ccecho needs this because it must print `-V` as text. */
  readonly lacksShortVersion?: true;
  /** Rewrites the arguments before parsing, for syntax that getopt cannot handle: cchead turns `-5` into `-n 5`. */
  readonly rewrite?: (argv: readonly ByteString[], env: Environment) => readonly ByteString[];
}

/** Returns `command` unchanged. The call makes TypeScript infer the exact names and types of the flags. */
export function defineCommand<const Groups extends FlagGroups>(command: Command<Groups>): Command<Groups> {
  return command;
}

/** Creates a group of standard flags, listed in help under `heading`. Their long names can be abbreviated. */
export function group<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: false, table };
}

/**
 * Creates a group of flags that this project added, which the original GNU tool does not have. By default their long
 * names cannot be abbreviated.
 */
export function extensions<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: true, table };
}
