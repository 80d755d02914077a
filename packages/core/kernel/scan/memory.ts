// The host reads input straight into WINDOW, which comes last so that it can grow to hold a long line.

export const NEEDLES: usize = 1024;
export const NEEDLE_SIZE: usize = 80;
export const MAX_NEEDLES: usize = 16;

export const WINDOW: usize = 4096;
/** A pass may read this far past its input, but not write there: the start of the next line may follow. */
export const SLACK: usize = 128;
