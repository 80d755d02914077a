import type { ByteString } from '../bytes/byte-string.ts';
import { UsageError } from '../io/errors.ts';
import { quoteValue } from '../text/quote.ts';
import { type Assignment, type Flag, type FlagRow, lettersOf } from './command.ts';
import { badValue, matchChoice } from './values.ts';

export interface Scanned {
  readonly sequence: Assignment[];
  readonly operands: ByteString[];
}

/**
 * Reads a command line as `getopt_long` does: clusters, attached and separate values, abbreviations, flags after
 * operands, and `--`. Nothing after `--help` or `--version` is looked at.
 */
export function getopt(argv: readonly ByteString[], rows: readonly FlagRow[], stopsAtOperand = false): Scanned {
  const sequence: Assignment[] = [];
  const operands: ByteString[] = [];
  let index = 0;

  const assign = ({ name, flag }: FlagRow, typed: string, attached: ByteString | undefined): void => {
    if (flag.refusal) throw new UsageError(`${typed}: ${flag.refusal}`);
    if (flag.value) {
      const value = attached ?? flag.implied ?? argv[index++];
      if (value === undefined) throw new UsageError(`${typed}: needs a value`);
      sequence.push({ name, value: checked(value, flag, typed) });
    } else if (attached !== undefined) {
      throw new UsageError(`${typed}: takes no value`);
    } else if (!flag.sets) {
      sequence.push({ name, value: true });
    }
    for (const [name, value] of Object.entries(flag.sets ?? {})) sequence.push({ name, value });
  };

  const readCluster = (cluster: ByteString): void => {
    for (let rest = cluster; rest !== ''; ) {
      const digits = /^\d+/.exec(rest)?.[0];
      const numeric = digits ? rows.find(({ flag }) => flag.digits) : undefined;
      const letter = rest.charAt(0);
      const row = numeric ?? findByLetter(rows, letter);
      const takesRest = !numeric && row.flag.value !== undefined && row.flag.implied === undefined;
      assign(row, `-${letter}`, numeric ? digits : (takesRest && rest.slice(1)) || undefined);
      rest = takesRest ? '' : rest.slice(numeric ? digits?.length : 1);
    }
  };

  while (index < argv.length && !['help', 'version'].includes(sequence.at(-1)?.name ?? '')) {
    const argument = argv[index++] ?? '';
    if (argument === '--') break;
    if (argument.startsWith('--')) {
      const [, word = '', attached] = /^--([^=]*)(?:=(.*))?$/s.exec(argument) ?? [];
      const row = findByWord(rows, word);
      assign(row, `--${row.name}`, attached);
    } else if (argument.startsWith('-') && argument !== '-') {
      readCluster(argument.slice(1));
    } else {
      operands.push(argument);
      if (stopsAtOperand) break;
    }
  }
  return { sequence, operands: operands.concat(argv.slice(index)) };
}

function checked(value: ByteString, { choices, synonyms }: Flag, typed: string): ByteString {
  const choice = choices ? matchChoice(value, choices, synonyms) : value;
  // GNU's status for this is 1, even in tools that use 2 for every other mistake.
  if (choice === undefined) throw badValue(typed, value, `one of ${choices?.join(', ')}`, 1);
  return choice;
}

function findByLetter(rows: readonly FlagRow[], letter: string): FlagRow {
  const row = rows.find((each) => lettersOf(each).includes(letter));
  if (!row) throw new UsageError(`unknown flag ${quoteValue(`-${letter}`)}`);
  return row;
}

function findByWord(rows: readonly FlagRow[], word: ByteString): FlagRow {
  const wordsOf = ({ name, flag }: FlagRow): readonly string[] =>
    name.length > 1 ? [name, ...(flag.aliases ?? [])] : [];
  const exact = rows.find((row) => wordsOf(row).includes(word));
  if (exact) return exact;
  const matches = rows.filter(
    (row) => word !== '' && !row.flag.exact && wordsOf(row).some((each) => each.startsWith(word)),
  );
  const standard = matches.filter(({ group }) => !group.isExtension);
  const [row, ...others] = standard.length > 0 ? standard : matches;
  if (!row) throw new UsageError(`unknown flag ${quoteValue(`--${word}`)}`);
  if (others.length === 0) return row;
  throw new UsageError(`--${word} could mean ${[row, ...others].map(({ name }) => `--${name}`).join(' or ')}`);
}
