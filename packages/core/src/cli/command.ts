import type { ByteString } from '../bytes/byte-string.ts';
import type { Environment } from '../text/locale.ts';

/** One row of a flag table. Its key is its long name or, if it has none, its letter. */
export interface Flag {
  /** Its letters, if the key is a long name. */
  readonly short?: string;
  readonly aliases?: readonly string[];
  /** Only its whole name is taken, which leaves its abbreviations free for the flags that they meant before. */
  readonly exact?: true;
  /** A phrase for `--help` that makes sense on its own. Only a flag that is unsupported has none. */
  readonly help?: string;
  /** Sentences for the man page and the reference, on what the phrase leaves unsaid. */
  readonly details?: string;
  /** What its value is called in help. Without this it takes none. */
  readonly value?: string;
  /** Makes the value optional, and is what the flag means without one. */
  readonly implied?: string;
  readonly choices?: readonly string[];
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
  /** Why this GNU flag is refused. */
  readonly unsupported?: string;
}

export type FlagTable = Readonly<Record<string, Flag>>;

export interface FlagGroup<Table extends FlagTable = FlagTable> {
  /** What they stand under in help. */
  readonly heading: string;
  /** GNU has no such flags, so they give way where an abbreviation could mean one of its own too. */
  readonly isExtension: boolean;
  readonly table: Table;
}

export type FlagGroups = readonly FlagGroup[];

export interface FlagRow {
  readonly name: string;
  readonly flag: Flag;
  readonly group: FlagGroup;
}

/** Terms and their meanings, such as the directives of a format. */
export interface Glossary {
  readonly heading: string;
  readonly rows: ReadonlyArray<readonly [term: string, meaning: string]>;
}

/** What completion needs to know of a word that looks like a flag but is an operand, such as find's `-name`. */
export type Keyword = Pick<Flag, 'help' | 'value' | 'suggestions'>;

/** What the man page and the reference have beyond help. It is no part of a tool's bundle. */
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
  readonly glossaries?: readonly Glossary[];
  readonly keywords?: Readonly<Record<string, Keyword>>;
  readonly examples: ReadonlyArray<readonly [commandLine: string, meaning: string]>;
  /** The exit status after bad usage or an error; 1 by default. */
  readonly errorStatus?: number;
  /** Turns a syntax that is not getopt's into one that is. */
  readonly rewrite?: (argv: readonly ByteString[], env: Environment) => readonly ByteString[];
}

type OwnValue<F> = F extends { value: string }
  ? F extends { repeats: true }
    ? ByteString[]
    : F extends { choices: ReadonlyArray<infer Choice> }
      ? Choice
      : ByteString
  : F extends { sets: object }
    ? never
    : true;
type SetNames<F> = F extends { sets: infer Sets } ? keyof Sets : never;
type SetValues<F, Name extends PropertyKey> = F extends { sets: Record<Name, infer Value> } ? Value : never;

/** What other flags set such an option to is just one more text. */
type IsFreeText<Table, Name> = Name extends keyof Table
  ? ByteString extends OwnValue<Table[Name]>
    ? true
    : false
  : false;

/** The raw values that a table's flags can produce. */
export type Options<Table> = {
  readonly [Name in keyof Table | SetNames<Table[keyof Table]>]?:
    | (Name extends keyof Table ? OwnValue<Table[Name]> : never)
    | (IsFreeText<Table, Name> extends true ? never : SetValues<Table[keyof Table], Name>);
};

export interface Assignment {
  readonly name: string;
  readonly value: ByteString | true;
}

type Merged<Tables> = (Tables extends unknown ? (table: Tables) => void : never) extends (table: infer All) => void
  ? All
  : never;

export interface Arguments<Groups extends FlagGroups = FlagGroups> {
  readonly options: Options<Merged<Groups[number]['table']>>;
  readonly operands: readonly ByteString[];
  /** The options in the order given, for the few rules that "the last one wins" does not cover. */
  readonly sequence: readonly Assignment[];
}

export type ArgumentsOf<C> = C extends Command<infer Groups> ? Arguments<Groups> : never;

export function defineCommand<const Groups extends FlagGroups>(command: Command<Groups>): Command<Groups> {
  return command;
}

export function group<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: false, table };
}

export function extensions<const Table extends FlagTable>(heading: string, table: Table): FlagGroup<Table> {
  return { heading, isExtension: true, table };
}

/** A command's flags, with those that every tool has. */
export function allFlags({ flags }: Command): FlagRow[] {
  const general = [
    group('General', { help: { help: 'show this help' }, version: { short: 'V', help: 'show the version' } }),
    extensions('General', {
      completion: {
        value: 'SHELL',
        choices: ['bash', 'zsh'],
        help: 'print a completion script for SHELL',
        details: 'Save it, and source it from the start-up file of the shell.',
      },
    }),
  ];
  const rows: FlagRow[] = [];
  for (const group of flags.concat(general)) {
    for (const name in group.table) rows.push({ name, flag: group.table[name] as Flag, group });
  }
  return rows;
}

export function documentedFlags(command: Command): FlagRow[] {
  return allFlags(command).filter(({ flag }) => flag.help);
}

/** The documented flags under each heading. */
export function flagsByHeading(command: Command): Map<string, FlagRow[]> {
  const groups = new Map<string, FlagRow[]>();
  for (const row of documentedFlags(command))
    groups.set(row.group.heading, [...(groups.get(row.group.heading) ?? []), row]);
  return groups;
}

export function lettersOf({ name, flag }: FlagRow): string {
  return name.length === 1 ? name : (flag.short ?? '');
}

/** A flag as a manual lists it, such as `-w, --width=COLS`. */
export function formatFlag(row: FlagRow): string {
  const { name, flag } = row;
  const letters = [...lettersOf(row)].map((letter) => `-${letter}`);
  if (name.length === 1) return flag.value ? `-${name} ${flag.value}` : `-${name}`;
  const value = flag.implied === undefined ? `=${flag.value}` : `[=${flag.value}]`;
  return [...letters, `--${name}${flag.value ? value : ''}`].join(', ');
}

export function describeFlag({ flag: { help = '', choices } }: FlagRow): string {
  return choices ? `${help} (${choices.join(', ')})` : help;
}

/** Whether the next argument is its value, if none is attached. */
export function needsValue({ value, implied }: Flag): boolean {
  return value !== undefined && implied === undefined;
}
