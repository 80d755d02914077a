/**
 * The types of a parsed command line. They are derived from a tool's flag table, so the compiler knows every option's
 * name and type. For example, the table
 *
 *   {
 *     long: { short: 'l' },
 *     ignore: { value: 'GLOB', repeats: true },
 *     sort: { value: 'WORD', choices: ['time', 'size'] },
 *     U: { sets: { sort: 'none' } },
 *   }
 *
 * gives options of the type `{ long?: true; ignore?: ByteString[]; sort?: 'time' | 'size' | 'none' }`. The flag `-U`
 * has no value of its own; it only adds `'none'` to the values of `sort`.
 */
import type { ByteString } from '../bytes/byte-string.ts';
import type { Command, FlagGroups } from './command.ts';

/**
 * The type of the value that the flag `F` stores under its own name: an array, one of its choices, any ByteString, or
 * `true` if it takes no value. The type is `never` for a flag that only sets other options.
 */
type OwnValue<F> = F extends { value: string }
  ? F extends { repeats: true }
    ? ByteString[]
    : F extends { choices: ReadonlyArray<infer Choice> }
      ? Choice
      : ByteString
  : F extends { sets: object }
    ? never
    : true;
/** The names of the options that the flag `F` sets through its `sets` field. */
type SetNames<F> = F extends { sets: infer Sets } ? keyof Sets : never;
type SetValues<F, Name extends PropertyKey> = F extends { sets: Record<Name, infer Value> } ? Value : never;

/**
 * True if the option `Name` accepts any string. The constants that other flags assign to the option through `sets` are
 * then left out of its type, because at run time they are ordinary ByteStrings.
 */
type IsFreeText<Table, Name> = Name extends keyof Table
  ? ByteString extends OwnValue<Table[Name]>
    ? true
    : false
  : false;

/** The parsed options for a flag table, keyed by option name. An option that was not given is undefined. */
export type Options<Table> = {
  readonly [Name in keyof Table | SetNames<Table[keyof Table]>]?:
    | (Name extends keyof Table ? OwnValue<Table[Name]> : never)
    | (IsFreeText<Table, Name> extends true ? never : SetValues<Table[keyof Table], Name>);
};

/** One occurrence of an option on the command line. `value` is `true` for a flag that takes no value. */
export interface ParsedOption {
  readonly name: string;
  readonly value: ByteString | true;
}

/** Turns the union `A | B` into the intersection `A & B`, which merges the tables of all flag groups into one. */
type UnionToIntersection<Tables> = (Tables extends unknown ? (table: Tables) => void : never) extends (
  table: infer All,
) => void
  ? All
  : never;

export interface Arguments<Groups extends FlagGroups = FlagGroups> {
  readonly options: Options<UnionToIntersection<Groups[number]['table']>>;
  readonly operands: readonly ByteString[];
  /** Every option in command-line order, for cases where the last value is not enough (`--include` and `--exclude`). */
  readonly optionsInOrder: readonly ParsedOption[];
}

export type ArgumentsOf<C> = C extends Command<infer Groups> ? Arguments<Groups> : never;
