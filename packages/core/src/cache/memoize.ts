interface MemoizeOptions<Argument> {
  /** Computes the cache key for an argument. By default the argument itself is the key. */
  readonly keyOf?: (argument: Argument) => unknown;
  /** The maximum number of cached results. A full cache is cleared completely before a new result is added. */
  readonly maxSize?: number;
}

/** Wraps `compute` so that its result is cached for each argument. Undefined is cached; a thrown error is not. */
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
