import fc from 'fast-check';

/**
 * Checks a property of inputs that may be refused, and returns the share that were not. A test must set a floor to that,
 * or it would pass if all were.
 */
export function acceptedShare<Input, Result>(
  inputs: fc.Arbitrary<Input>,
  action: (input: Input) => Result,
  check: { accepted(result: Result, input: Input): void; refused(error: unknown, input: Input): void },
): number {
  let [accepted, total] = [0, 0];
  fc.assert(
    fc.property(inputs, (input) => {
      let result: Result;
      total++;
      try {
        result = action(input);
      } catch (error) {
        check.refused(error, input);
        return;
      }
      accepted++;
      check.accepted(result, input);
    }),
  );
  return accepted / total;
}
