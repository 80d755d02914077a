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
 * Reads a command line as `getopt_long` does: clusters, attached and separate values, abbreviations, flags after
 * operands, and `--`. Nothing after `--help` or `--version` is looked at.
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
      const row = findByWord(this.rows, word);
      this.assign(row, `--${row.name}`, attached);
    }
  }

  /** Reads the first flag of a cluster, and returns what is left of that. */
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

  private assign({ name, flag }: FlagRow, typed: string, attached: ByteString | undefined): void {
    const { optionsInOrder } = this;
    if (flag.unsupported) throw new UsageError(`${typed}: ${flag.unsupported}`);
    if (flag.value) {
      const value = attached ?? (flag.implied === undefined ? this.argv[this.index++] : toBytes(flag.implied));
      if (value === undefined) throw new UsageError(`${typed}: needs a value`);
      optionsInOrder.push({ name, value: checked(value, flag, typed) });
    } else if (attached !== undefined) {
      throw new UsageError(`${typed}: takes no value`);
    } else if (!flag.sets) {
      optionsInOrder.push({ name, value: true });
    }
    for (const [name, value] of Object.entries(flag.sets ?? {})) optionsInOrder.push({ name, value: toBytes(value) });
  }
}

function checked(value: ByteString, { choices, synonyms, badChoiceStatus = 1 }: Flag, typed: string): ByteString {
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

function findByWord(rows: readonly FlagRow[], word: ByteString): FlagRow {
  const wordsOf = ({ name, flag }: FlagRow): readonly string[] =>
    name.length > 1 ? [name, ...(flag.aliases ?? [])] : [];
  const exact = rows.find((row) => wordsOf(row).includes(word));
  if (exact) return exact;
  const matches = rows.filter(
    (row) => word !== '' && row.isAbbreviable && wordsOf(row).some((each) => each.startsWith(word)),
  );
  const standard = matches.filter(({ group }) => !group.isExtension);
  const [row, ...others] = standard.length > 0 ? standard : matches;
  if (!row) throw new UsageError(`unknown flag ${quoteValue(b`--${word}`)}`);
  if (others.length === 0) return row;
  throw new UsageError(`--${word} could mean ${[row, ...others].map(({ name }) => `--${name}`).join(' or ')}`);
}
