/** What a command line comes to, with types that follow from the flag table. */
import type { ByteString } from '../bytes/byte-string.ts';
import type { Command, FlagGroups } from './command.ts';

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

export interface ParsedOption {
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
  readonly optionsInOrder: readonly ParsedOption[];
}

export type ArgumentsOf<C> = C extends Command<infer Groups> ? Arguments<Groups> : never;
