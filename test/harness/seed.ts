import { configureGlobal } from 'fast-check';

// Fix the seed so that property tests get the same inputs on every run. Set SEED or RUNS to override the defaults.
configureGlobal({ seed: Number(process.env.SEED ?? 20_240_229), numRuns: Number(process.env.RUNS ?? 200) });
