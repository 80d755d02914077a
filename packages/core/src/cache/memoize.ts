interface MemoizeOptions<Argument> {
  /** Arguments with the same key share a result. By default the argument is its own key. */
  readonly keyOf?: (argument: Argument) => unknown;
  /** A cache that holds this many results is emptied before it takes another. */
  readonly maxSize?: number;
}

/** Makes a function compute each result once, even a result of undefined. A call that throws is not remembered. */
export function memoize<Argument, Result>(
  compute: (argument: Argument) => Result,
  { keyOf, maxSize }: MemoizeOptions<Argument> = {},
): (argument: Argument) => Result {
  const results = new Map<unknown, Result>();
  return (argument) => {
    const key = keyOf ? keyOf(argument) : argument;
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(argument);
    if (results.size === maxSize) results.clear();
    results.set(key, result);
    return result;
  };
}
