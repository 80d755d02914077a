import { configureGlobal } from 'fast-check';

// The same inputs on every run, unless SEED asks for others.
configureGlobal({ seed: Number(process.env.SEED ?? 20_240_229), numRuns: Number(process.env.RUNS ?? 200) });
