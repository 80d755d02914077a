import type { ByteString } from '../io/bytes.ts';
import type { Environment } from '../text/locale.ts';

/** One row of a flag table. Its key is its long name or, if it has none, its letter. */
export interface Flag {
  /** Its letters, if the key is a long name. */
  readonly short?: string;
  readonly aliases?: readonly string[];
  /** Without this it is left out of help and completion. */
  readonly help?: string;
  /** What its value is called in help. Without this it takes none. */
  readonly value?: string;
  /** Makes the value optional, and is what the flag means without one. */
  readonly implied?: string;
  readonly choices?: readonly string[];
  /** Other spellings of the choices. */
  readonly synonyms?: Readonly<Record<string, string>>;
  /** Every value is kept, not just the last. */
  readonly repeats?: true;
  /** `-NUM` means this flag, with NUM as its value. */
  readonly digits?: true;
  /** The options that it sets: `-t` sets `sort` to `time`, so the last of several such flags wins. */
  readonly sets?: Readonly<Record<string, string>>;
  /** Why this GNU flag is refused. */
  readonly refusal?: string;
  /** The heading it stands under in help. */
  readonly group?: string;
  /** GNU has no such flag, so it gives way where an abbreviation could mean either. */
  readonly isExtension?: true;
}

export type FlagTable = Readonly<Record<string, Flag>>;

/** All that is known of a tool without running it: the one source of parsing, help, completion and the man page. */
export interface Command<Table extends FlagTable = FlagTable> {
  readonly name: string;
  readonly version: string;
  /** One sentence. */
  readonly description: string;
  /** What follows the tool's name in the usage line. */
  readonly usage: string;
  /** Paragraphs for help, on what the flags leave unsaid. */
  readonly notes?: readonly string[];
  readonly flags: Table;
  readonly examples: ReadonlyArray<readonly [commandLine: string, meaning: string]>;
  /** The exit status after bad usage or an error; 1 by default. */
  readonly troubleStatus?: number;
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

/** The raw values that a table's flags can produce. */
export type Options<Table> = {
  readonly [Name in keyof Table | SetNames<Table[keyof Table]>]?:
    | (Name extends keyof Table ? OwnValue<Table[Name]> : never)
    | SetValues<Table[keyof Table], Name>;
};

export interface Assignment {
  readonly name: string;
  readonly value: ByteString | true;
}

export interface Arguments<Table = FlagTable> {
  readonly options: Options<Table>;
  readonly operands: readonly ByteString[];
  /** The options in the order given, for the few rules that "the last one wins" does not cover. */
  readonly sequence: readonly Assignment[];
}

export type ArgumentsOf<C> = C extends Command<infer Table> ? Arguments<Table> : never;

export function defineCommand<const Table extends FlagTable>(command: Command<Table>): Command<Table> {
  return command;
}

/** Puts flags under a heading in help. */
export function group<const Table extends FlagTable>(heading: string, flags: Table): Table {
  return marked(flags, { group: heading });
}

/** Like `group`, for flags that GNU does not have. */
export function extensions<const Table extends FlagTable>(heading: string, flags: Table): Table {
  return marked(flags, { group: heading, isExtension: true });
}

/** A command's flags, with those that every tool has. */
export function allFlags({ flags }: Command): FlagTable {
  return {
    ...flags,
    ...group('General', {
      help: { help: 'show this help' },
      version: { short: 'V', help: 'show the version' },
    }),
    ...extensions('General', {
      completion: { value: 'SHELL', choices: ['bash', 'zsh'], help: 'print a completion script' },
    }),
  };
}

export function lettersOf(name: string, flag: Flag): string {
  return name.length === 1 ? name : (flag.short ?? '');
}

/** A flag as a manual lists it, such as `-w, --width=COLS`. */
export function spell(name: string, flag: Flag): string {
  const letters = [...lettersOf(name, flag)].map((letter) => `-${letter}`);
  if (name.length === 1) return flag.value ? `-${name} ${flag.value}` : `-${name}`;
  const value = flag.value ? (flag.implied === undefined ? `=${flag.value}` : `[=${flag.value}]`) : '';
  return [...letters, `--${name}${value}`].join(', ');
}

export function explain({ help = '', choices }: Flag): string {
  return choices ? `${help} (${choices.join(', ')})` : help;
}

function marked<Table extends FlagTable>(flags: Table, marks: Flag): Table {
  const table: Record<string, Flag> = {};
  for (const name in flags) table[name] = Object.assign({}, flags[name], marks);
  return table as Table;
}
