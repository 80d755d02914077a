/**
 * Splits a command line into options and operands by the rules of GNU `getopt_long`. yargs is not used for this,
 * because it mistakes operands for values, turns `007` into a number and does not accept abbreviations.
 *
 * For example, given the flags `-l, --long`, `-w, --width=COLS` and `--sort=WORD` (one of `time` or `size`):
 *
 *   arguments:  -lw80 src --so=si -- -x
 *   options:    long = true, width = '80', sort = 'size'
 *   operands:   src, -x
 *
 * Options are returned in command-line order. parse.ts then merges them into one object.
 */

import { type ByteString, b, toBytes } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';
import type { ParsedOption } from './arguments.ts';
import type { Flag } from './command.ts';
import { type FlagRow, lettersOf, needsValue } from './flag-rows.ts';
import { badValue, matchChoice } from './values.ts';

interface Scanned {
  readonly optionsInOrder: ParsedOption[];
  readonly operands: ByteString[];
}

/**
 * Parses `argv` against the flags in `rows`. Supports clusters (`-la`), attached and separate values, abbreviated long
 * names, flags after operands, and `--`. Throws a UsageError for an unknown or misused flag.
 *
 * Parsing stops after `--help` or `--version`, and at the first operand if `stopsAtOperand` is true.
 */
export function getopt(argv: readonly ByteString[], rows: readonly FlagRow[], stopsAtOperand = false): Scanned {
  return new Scanner(argv, rows).scan(stopsAtOperand);
}

class Scanner {
  private readonly optionsInOrder: ParsedOption[] = [];
  private index = 0;

  constructor(
    private readonly argv: readonly ByteString[],
    private readonly rows: readonly FlagRow[],
  ) {}

  scan(stopsAtOperand: boolean): Scanned {
    const { argv, optionsInOrder } = this;
    const operands: ByteString[] = [];
    while (this.index < argv.length && !['help', 'version'].includes(optionsInOrder.at(-1)?.name ?? '')) {
      const argument = argv[this.index++] ?? '';
      if (argument === '--') break;
      const isOperand = argument === '-' || !argument.startsWith('-');
      if (isOperand) operands.push(argument);
      else this.readFlags(argument);
      if (isOperand && stopsAtOperand) break;
    }
    return { optionsInOrder, operands: operands.concat(argv.slice(this.index)) };
  }

  private readFlags(argument: ByteString): void {
    const [, word, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
    if (word === undefined) {
      for (let rest = argument.slice(1); rest !== ''; ) rest = this.readLetter(rest);
    } else {
      const row = findByLongName(this.rows, word);
      this.assign(row, `--${row.name}`, attached);
    }
  }

  /** Parses the first flag in a cluster of letters (`la` from `-la`) and returns the rest of the cluster. */
  private readLetter(cluster: ByteString): ByteString {
    const letter = cluster.charAt(0);
    const digits = /^\d+/.exec(cluster)?.[0];
    const numeric = digits && this.rows.find(({ flag }) => flag.digits);
    if (numeric) {
      this.assign(numeric, `-${letter}`, digits);
      return cluster.slice(digits.length);
    }
    const row = findByLetter(this.rows, letter);
    const rest = cluster.slice(1);
    const { mistakenValue } = row.flag;
    if (mistakenValue?.pattern.test(rest)) throw new UsageError(`-${letter}: takes no value; ${mistakenValue.hint}`);
    const takesRest = needsValue(row.flag);
    this.assign(row, `-${letter}`, (takesRest && rest) || undefined);
    return takesRest ? '' : rest;
  }

  /** Records one flag, its value and any options that it sets. `typed` is the flag's name for error messages. */
  private assign({ name, flag }: FlagRow, typed: string, attached: ByteString | undefined): void {
    const { optionsInOrder } = this;
    if (flag.unsupported) throw new UsageError(`${typed}: ${flag.unsupported}`);
    if (flag.value) {
      const value = attached ?? (flag.implied === undefined ? this.argv[this.index++] : toBytes(flag.implied));
      if (value === undefined) throw new UsageError(`${typed}: needs a value`);
      optionsInOrder.push({ name, value: resolveChoice(value, flag, typed) });
    } else if (attached !== undefined) {
      throw new UsageError(`${typed}: takes no value`);
    } else if (!flag.sets) {
      optionsInOrder.push({ name, value: true });
    }
    for (const [name, value] of Object.entries(flag.sets ?? {})) optionsInOrder.push({ name, value: toBytes(value) });
  }
}

/** Expands `value` to one of the flag's choices, if it has any. Throws a UsageError if there is no unique match. */
function resolveChoice(value: ByteString, { choices, synonyms, badChoiceStatus = 1 }: Flag, typed: string): ByteString {
  if (!choices) return value;
  const choice = matchChoice(value, choices, synonyms);
  if (choice === undefined) throw badValue(typed, value, `one of ${choices.join(', ')}`, badChoiceStatus);
  return toBytes(choice);
}

function findByLetter(rows: readonly FlagRow[], letter: ByteString): FlagRow {
  const row = rows.find((each) => lettersOf(each).includes(letter));
  if (!row) throw new UsageError(`unknown flag ${quoteValue(b`-${letter}`)}`);
  return row;
}

/**
 * Finds a flag by its long name or an unambiguous prefix. If a prefix matches several flags, those that the original
 * GNU tool has take priority over those that this project added. Throws a UsageError if the name is unknown or
 * ambiguous.
 */
function findByLongName(rows: readonly FlagRow[], word: ByteString): FlagRow {
  const longNamesOf = ({ name, flag }: FlagRow): readonly string[] =>
    name.length > 1 ? [name, ...(flag.aliases ?? [])] : [];
  const exact = rows.find((row) => longNamesOf(row).includes(word));
  if (exact) return exact;
  const matches = rows.filter(
    (row) => word !== '' && row.isAbbreviable && longNamesOf(row).some((each) => each.startsWith(word)),
  );
  const standard = matches.filter(({ group }) => !group.isExtension);
  const [row, ...others] = standard.length > 0 ? standard : matches;
  if (!row) throw new UsageError(`unknown flag ${quoteValue(b`--${word}`)}`);
  if (others.length === 0) return row;
  throw new UsageError(`--${word} could mean ${[row, ...others].map(({ name }) => `--${name}`).join(' or ')}`);
}
