import type { ByteString } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';

/** One row of a flag table. Its key is its long name or, if it has none, its letter. */
export interface Flag {
  /** Its letters, if the key is a long name. */
  readonly short?: string;
  readonly aliases?: readonly string[];
  /** A phrase for `--help` that makes sense on its own. Only a flag that is unsupported has none. */
  readonly help?: string;
  /** Sentences for the man page and the reference, on what the phrase leaves unsaid. */
  readonly details?: string;
  /** What its value is called in help. Without this it takes none. */
  readonly value?: string;
  /** Makes the value optional, and is what the flag means without one. */
  readonly implied?: string;
  readonly choices?: readonly string[];
  /** The exit status after a value that is not among the choices. GNU's is mostly 1, even where other mistakes give 2. */
  readonly badChoiceStatus?: number;
  /** What completion offers for a value that is not limited to choices. */
  readonly suggestions?: readonly string[];
  /** Other names for the choices. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Every value is kept, not just the last. */
  readonly repeats?: true;
  /** `-NUM` means this flag, with NUM as its value. */
  readonly digits?: true;
  /** The options that it sets: `-t` sets `sort` to `time`, so the last of several such flags wins. */
  readonly sets?: Readonly<Record<string, string>>;
  /** Another program's flag of this letter takes a value. One that is attached, and could not be flags, is refused with a hint. */
  readonly mistakenValue?: { readonly pattern: RegExp; readonly hint: string };
  /** Why this GNU flag is refused. */
  readonly unsupported?: string;
}

type FlagTable = Readonly<Record<string, Flag>>;

export interface FlagGroup<Table extends FlagTable = FlagTable> {
  /** What they stand under in help. */
  readonly heading: string;
  /** GNU has no such flags. They take no abbreviation, so that a new one cannot change what a script's `--gr` means. */
  readonly isExtension: boolean;
  readonly table: Table;
}

export type FlagGroups = readonly FlagGroup[];

/** Terms and their meanings, such as the directives of a format. */
export interface Glossary {
  readonly heading: string;
  readonly rows: ReadonlyArray<readonly [term: string, meaning: string]>;
}

/** What completion needs to know of a word that looks like a flag but is an operand, such as find's `-name`. */
export type Keyword = Pick<Flag, 'help' | 'value' | 'suggestions'>;

/** What the man page and the reference have beyond help. It is not part of a tool's bundle. */
export interface Manual {
  readonly description: readonly string[];
  /** Besides the variables that every tool reads. */
  readonly environment?: Glossary['rows'];
  /** By default 0 for success and 1 after any error. */
  readonly exitStatus?: Glossary['rows'];
  /** Man pages of section 1, unless they name another. */
  readonly seeAlso: readonly string[];
}

/** All that is known of a tool without running it: the one source of parsing, help, completion and the man page. */
export interface Command<Groups extends FlagGroups = FlagGroups> {
  readonly name: string;
  readonly version: string;
  /** One sentence. */
  readonly description: string;
  /** What follows the tool's name in the usage line. */
  readonly usage: string;
  /** Paragraphs for help, on what the flags leave unsaid. */
  readonly notes?: readonly string[];
  readonly flags: Groups;
  /** The extensions that were released with abbreviations, and so must keep them. Separated by spaces. Add no new flag. */
  readonly abbreviable?: string;
  readonly glossaries?: readonly Glossary[];
  readonly keywords?: Readonly<Record<string, Keyword>>;
  readonly examples: ReadonlyArray<readonly [commandLine: string, meaning: string]>;
  /** The exit status after bad usage or an error; 1 by default. */
  readonly errorStatus?: number;
  /** For a tool to which `-V` is an operand. */
  readonly lacksShortVersion?: true;
  /** Turns a syntax that is not getopt's into one that is. */
  readonly rewrite?: (argv: readonly ByteString[], env: Environment) => readonly ByteString[];
}

export function defineCommand<const Groups extends FlagGroups>(command: Command<Groups>): Command<Groups> {
  return command;
}

export function group<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: false, table };
}

export function extensions<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: true, table };
}
