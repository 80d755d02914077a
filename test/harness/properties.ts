import fc from 'fast-check';

/**
 * Runs a property test on an `action` that may reject its input by throwing. Calls `check.accepted` or `check.refused`
 * for each input, and returns the fraction of inputs that were accepted.
 *
 * The caller must assert a minimum for that fraction, or the test would pass even if every input were rejected.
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
