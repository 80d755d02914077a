import { configureGlobal } from 'fast-check';

// Use a constant seed, so that property tests get the same inputs on every run. The SEED and RUNS environment variables
// override the seed and the number of runs.
configureGlobal({ seed: Number(process.env.SEED ?? 20_240_229), numRuns: Number(process.env.RUNS ?? 200) });
