/**
 * A recursive-descent parser for find's expression language. A "primary" is a test, action or option together with its
 * arguments, such as `-name '*.ts'`. The grammar, from lowest precedence to highest, is:
 *
 *   list = or [ "," list ]
 *   or   = and [ "-o" or ]
 *   and  = term [ [ "-a" ] and ]
 *   term = "!" term | "(" list ")" | primary
 *
 * No syntax tree is built: each rule returns a function that tests one file. For example, `-name a -o ! -type d -print`
 * compiles to the equivalent of:
 *
 *   (file) => nameIsA(file) || (!isDirectory(file) && print(file))
 *
 * Each binary operator also checks `file.endsSearch`, so that nothing is evaluated after `-quit`.
 */

import type { ByteString } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import type { Plan, Predicate } from './plan.ts';
import { OPTIONS } from './primaries/options.ts';
import { type Primary, warnIfEnabled } from './primaries/primary.ts';
import { endOfPrimary, PRIMARIES } from './primaries/table.ts';

/**
 * Compiles the words of a find expression to a function that tests one file, and records search-wide options in `plan`.
 * Throws if any part of the expression is invalid, so that no action runs on a mistyped command line.
 */
export function compileExpression(words: readonly ByteString[], plan: Plan): Predicate {
  let index = 0;
  const primaries = new Set<string>();
  const isAt = (...operators: string[]): boolean => operators.includes(words[index] ?? '');
  const take = (...operators: string[]): boolean => isAt(...operators) && ++index > 0;

  const list = (): Predicate => {
    const first = or();
    if (!take(',')) return first;
    const rest = list();
    return (file) => {
      first(file);
      return !file.endsSearch && rest(file);
    };
  };
  const or = (): Predicate => {
    const first = and();
    if (!take('-o', '-or')) return first;
    const rest = or();
    return (file) => first(file) || (!file.endsSearch && rest(file));
  };
  const and = (): Predicate => {
    const first = term();
    if (!take('-a', '-and') && (index === words.length || isAt(')', ',', '-o', '-or'))) return first;
    const rest = and();
    return (file) => first(file) && !file.endsSearch && rest(file);
  };
  const term = (): Predicate => {
    if (take('!', '-not')) {
      const negated = term();
      return (file) => !negated(file);
    }
    if (!take('(')) return primary();
    const inner = list();
    if (!take(')')) throw new UsageError("a '(' has no matching ')'");
    return inner;
  };
  const primary = (): Predicate => {
    const name = words[index];
    if (name === undefined) throw new UsageError(`'${words[index - 1]}' needs a test or action after it`);
    const known = PRIMARIES[name];
    if (!known) throw new UsageError(explainUnknown(name));
    const end = endOfPrimary(words, index);
    if (end > words.length) throw new UsageError(`${name}: needs ${describeValues(known)}`);
    const values = words.slice(index + 1, end);
    index = end;
    const call = { name, value: values[0] ?? '', values, plan };
    if (known.isGlobal && [...primaries].some((earlier) => !OPTIONS[earlier]))
      warnIfEnabled(call, 'applies to the whole search, not just to the tests after it');
    primaries.add(name);
    return known.compile(call);
  };

  const expression = words.length > 0 ? list() : () => true;
  if (index < words.length) throw new UsageError("a ')' has no matching '('");
  if (plan.deletes) checkDeletion(primaries, plan);
  return expression;
}

/** Throws a UsageError if `-delete` is combined with following links, or with `-prune` but no explicit `-depth`. */
function checkDeletion(primaries: ReadonlySet<string>, { follow }: Plan): void {
  if (follow === 'always') {
    const word = primaries.has('-follow') ? '-follow' : '-L';
    throw new UsageError(
      `-delete: cannot be used with ${word}, since -delete never follows a link; to delete broken links, use -xtype l without ${word}`,
    );
  }
  if (primaries.has('-prune') && !primaries.has('-depth') && !primaries.has('-d')) {
    throw new UsageError(
      '-prune: has no effect with -delete, so files in pruned directories would be deleted; exclude those files with ! -path GLOB, or add -depth to delete them anyway',
    );
  }
}

function describeValues({ value, commandEnds }: Primary): string {
  if (commandEnds) return `a command that ends in ${commandEnds.map((end) => `'${end}'`).join(' or ')}`;
  return value?.includes(' ') ? 'two values' : 'a value';
}

function explainUnknown(word: ByteString): string {
  if (/^(-[ao]|-and|-or|[),])$/.test(word)) return `'${word}' needs a test or action before it`;
  if (word === '-context') return '-context: not supported, since Node.js cannot read SELinux security contexts';
  return word.startsWith('-')
    ? `unknown test or action ${quoteValue(word)}`
    : `${quoteValue(word)}: unexpected argument; put paths before the expression, and put patterns such as "*.txt" in quotes`;
}
