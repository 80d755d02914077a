import type { ByteString } from '@tools/core/bytes';
import { UsageError } from '@tools/core/io';
import { quoteValue } from '@tools/core/text';
import type { Plan, Predicate } from './plan.ts';
import { endOfPrimary, PRIMARIES } from './primaries/table.ts';

/** Checks a whole expression and turns it into a function, so that nothing runs if any of it is wrong. */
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
      return !plan.hasQuit && rest(file);
    };
  };
  const or = (): Predicate => {
    const first = and();
    if (!take('-o', '-or')) return first;
    const rest = or();
    return (file) => first(file) || (!plan.hasQuit && rest(file));
  };
  const and = (): Predicate => {
    const first = term();
    if (!take('-a', '-and') && (index === words.length || isAt(')', ',', '-o', '-or'))) return first;
    const rest = and();
    return (file) => first(file) && !plan.hasQuit && rest(file);
  };
  const term = (): Predicate => {
    if (take('!', '-not')) {
      const negated = term();
      return (file) => !negated(file);
    }
    if (!take('(')) return primary();
    const inner = list();
    if (!take(')')) throw new UsageError('a ( is never closed');
    return inner;
  };
  const primary = (): Predicate => {
    const name = words[index];
    if (name === undefined) throw new UsageError(`${words[index - 1]}: needs something after it`);
    const known = PRIMARIES.get(name);
    if (!known) throw new UsageError(explainUnknown(name));
    const end = endOfPrimary(words, index);
    const needed = known.takesCommand ? 'a command that ends in ; or {} +' : 'a value';
    if (end > words.length) throw new UsageError(`${name}: needs ${needed}`);
    const values = words.slice(index + 1, end);
    index = end;
    primaries.add(name);
    return known.compile({ name, value: values[0] ?? '', values, plan });
  };

  const expression = words.length > 0 ? list() : () => true;
  if (index < words.length) throw new UsageError('a ) has no (');
  if (primaries.has('-delete') && primaries.has('-prune') && !primaries.has('-depth')) {
    throw new UsageError(
      '-prune: protects nothing from -delete, which works from the bottom up; add -depth to go ahead',
    );
  }
  return expression;
}

function explainUnknown(word: ByteString): string {
  if (/^(-[ao]|-and|-or|[),])$/.test(word)) return `${word}: needs something before it`;
  return word.startsWith('-')
    ? `unknown primary ${quoteValue(word)}`
    : `${quoteValue(word)}: paths go before the expression; is a pattern unquoted?`;
}
