import { UsageError } from '../io/errors.ts';

const WIDEST_FIELD = 1_000_000;

/** A width or precision from a format. A slip of the finger must not fill the memory or the disk with padding. */
export function parseFieldWidth(digits: string): number {
  const width = Number(digits);
  if (width > WIDEST_FIELD) throw new UsageError(`a width of ${digits} is past the limit of ${WIDEST_FIELD}`);
  return width;
}
