// The host reads input straight into WINDOW, which comes last so that it can grow to hold a long line.

/** The host puts no more than 16 here. */
export const NEEDLES: usize = 1024;
export const NEEDLE_SIZE: usize = 80;

/** Positions, of four bytes each. */
export const LINE_ENDS: usize = 4096;
export const MAX_LINE_ENDS: usize = 2048;

export const OUTPUT_DELIMITER: usize = LINE_ENDS + 4 * MAX_LINE_ENDS;
export const MAX_OUTPUT_DELIMITER: usize = 16;
/** A step is two 32-bit numbers: a count of fields, characters or bytes, and whether they are picked. */
export const STEPS: usize = OUTPUT_DELIMITER + MAX_OUTPUT_DELIMITER;
export const STEP_SIZE: usize = 8;
export const MAX_STEPS: usize = 16 * 1024;

/** A byte for each column of a table, which is 1 if it is picked. */
export const PICKED_COLUMNS: usize = STEPS + STEP_SIZE * MAX_STEPS;
export const MAX_COLUMNS: usize = 64 * 1024;

/** For output in another order: which of the picked fields goes in each place, and the address of each. Four bytes apiece. */
export const COLUMN_ORDER: usize = PICKED_COLUMNS + MAX_COLUMNS;
export const MAX_ORDERED: usize = 4096;
export const PICKED_FIELDS: usize = COLUMN_ORDER + 4 * MAX_ORDERED;

/** Spaces, digits and a tab. */
export const LINE_NUMBER: usize = PICKED_FIELDS + 4 * (MAX_ORDERED + 1);
export const LINE_NUMBER_SIZE: usize = 20;

/** Room before the window for output that outgrows its input. A page costs nothing until it is written. */
export const HEADROOM: usize = LINE_NUMBER + 64;

export const WINDOW: usize = 2 * 1024 * 1024;
/** A pass may read this far past its input, but not write there: the start of the next line may follow. */
export const SLACK: usize = 128;
