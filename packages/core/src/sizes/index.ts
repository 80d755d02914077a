/**
 * `--total-size`. Any thread may read a directory or add up some of its files. The main thread gets the subtotals in
 * the order of the walk, and so can sum up every directory of a tree in one pass.
 */
export { TotalSizes } from './total-sizes.ts';
