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
 * The type of a flag's parsed value, given the flag's definition `F`:
 *
 * - `ByteString[]` if the flag can be repeated, else one of its choices, else any ByteString.
 * - `true` if the flag takes no value.
 * - `never` if the flag takes no value and only sets other options.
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
 * True if the option `Name` accepts any string, rather than one of a fixed list of choices.
 *
 * This matters when another flag has, for example, `sets: { width: '0' }`. The parser stores that '0' as a ByteString,
 * so the type of `width` should be just `ByteString`, not `ByteString | '0'`.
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
