// The memory layout of the scan and cut kernels. Most constants are the addresses of tables that the kernel shares with
// its JavaScript caller. The input buffer (WINDOW) comes last, so that it can grow to hold a long line.

/** The address of the literal strings (needles) to search for: at most 16 records of NEEDLE_SIZE bytes each. */
export const NEEDLES: usize = 1024;
export const NEEDLE_SIZE: usize = 80;

/** The address of the table in which `findLineEnds` stores the offset of each line end, as a 32-bit number. */
export const LINE_ENDS: usize = 4096;
export const MAX_LINE_ENDS: usize = 2048;

export const OUTPUT_DELIMITER: usize = LINE_ENDS + 4 * MAX_LINE_ENDS;
export const MAX_OUTPUT_DELIMITER: usize = 16;
/**
 * The address of cccut's selection, stored as a list of steps such as "skip 2, pick 3". Each step is two 32-bit
 * numbers: a count of fields, characters or bytes, and then 1 to pick them or 0 to skip them.
 */
export const STEPS: usize = OUTPUT_DELIMITER + MAX_OUTPUT_DELIMITER;
export const STEP_SIZE: usize = 8;
export const MAX_STEPS: usize = 16 * 1024;

/** The address of a table with one byte for each CSV column: 1 if the column is selected, otherwise 0. */
export const PICKED_COLUMNS: usize = STEPS + STEP_SIZE * MAX_STEPS;
export const MAX_COLUMNS: usize = 64 * 1024;

/**
 * The address of the table that reorders CSV columns. It has a 32-bit entry for each output column, saying which of the
 * selected fields goes there. To output input columns 7, 2 and 7, the entries are 1, 0 and 1.
 */
export const COLUMN_ORDER: usize = PICKED_COLUMNS + MAX_COLUMNS;
export const MAX_ORDERED: usize = 4096;
/**
 * The address of a scratch table used to reorder a CSV row. The selected fields are first written in input order, and
 * this table records the 32-bit address at which each one starts.
 */
export const PICKED_FIELDS: usize = COLUMN_ORDER + 4 * MAX_ORDERED;

/** The address of the line counter for `cccat -n`. It is stored as printable text: spaces, digits and a tab. */
export const LINE_NUMBER: usize = PICKED_FIELDS + 4 * (MAX_ORDERED + 1);
export const LINE_NUMBER_SIZE: usize = 20;

/**
 * The address of the free space before the input buffer, used for output that may be larger than its input. The space
 * is cheap, because a memory page costs nothing until it is written.
 */
export const HEADROOM: usize = LINE_NUMBER + 64;

/** The address of the input buffer. The JavaScript caller reads files directly into it, which avoids a copy. */
export const WINDOW: usize = 2 * 1024 * 1024;
/**
 * The number of bytes that a kernel function may read past the end of its input. It must not write there, because those
 * bytes may hold the start of the next line.
 */
export const SLACK: usize = 128;
