/**
 * Computes the recursive size of directories for `--total-size`. Any thread may read a directory or add up the sizes of
 * some of its files. The main thread receives these subtotals in depth-first order, which lets it compute the total of
 * every directory in a tree in a single pass.
 */
export { TotalSizes } from './total-sizes.ts';
