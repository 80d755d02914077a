/**
 * Runs seeded random patterns through `ccgrep -P` and the grep on PATH: `npm run compare-grep -- [RUNS] [SEED]`. It wants
 * the reference version, and keeps clear of the differences that docs/compatibility.md lists.
 */
import fc from 'fast-check';
import { binOf } from '../workspaces.ts';
import { invoke } from './harness/invoke.ts';
import { perlLines, perlPatterns } from './harness/perl-patterns.ts';

/** PCRE2 10.42's shortcuts give wrong answers: with them `\W` matches nothing beyond ASCII. */
const NO_SHORTCUTS = '(*NO_JIT)(*NO_START_OPT)(*NO_AUTO_POSSESS)';
const LOOKS_BACK = /\\[AGbB]|(?<![[{:?])\^|\(\?<[=!]|:[<>]:/;
const REFERS_BACK = /\\[12gk]|\(\?P=/;
const KELVIN_SIGN = '\u212a';

interface Scenario {
  readonly pattern: string;
  readonly output: string;
  readonly flag: string;
  readonly locale: string;
}

const scenarios: fc.Arbitrary<Scenario> = fc.record({
  pattern: perlPatterns,
  output: fc.constantFrom('-ob', '-ob', '-ob', '--color=always', '-n', '-nv'),
  flag: fc.constantFrom('-a', '-a', '-a', '-i', '-w', '-x'),
  locale: fc.constantFrom('C.UTF-8', 'C.UTF-8', 'C'),
});

/** GNU's `-w` would put its own text before the verbs, which must come first. */
function referenceArguments({ pattern, flag }: Scenario): string[] {
  const [, verb = '', rest] = /^(\(\*UCP\))?(.*)/.exec(pattern) ?? [];
  const verbs = NO_SHORTCUTS + verb;
  return flag === '-w' ? ['-e', `${verbs}(?<!\\w)(?:${rest})(?!\\w)`] : [flag, '-e', verbs + rest];
}

function isComparable(line: string, { pattern, output, flag, locale }: Scenario): boolean {
  // After an empty match GNU goes on from inside a character, and then takes the next one for the start of the line.
  const mayResumeInside = locale !== 'C' && !output.startsWith('-n') && (flag === '-w' || LOOKS_BACK.test(pattern));
  return !(mayResumeInside && /[^\0-\x7f]/.test(line)) && !(REFERS_BACK.test(pattern) && line.includes(KELVIN_SIGN));
}

const [runs = 400, seed = 1] = process.argv.slice(2).map(Number);
const lines = ['', ...fc.sample(perlLines, { numRuns: 200, seed, unbiased: true })];
const tally = { passed: 0, failed: 0, refused: 0 };
for (const scenario of fc.sample(scenarios, { numRuns: runs, seed, unbiased: true })) {
  const { pattern, output, flag, locale } = scenario;
  const stdin = lines.flatMap((line) => (isComparable(line, scenario) ? `${line}\0` : [])).join('');
  const invocation = { stdin, env: { LC_ALL: locale } };
  const [expected, actual] = await Promise.all([
    invoke(['grep', '-azP', output, ...referenceArguments(scenario)], invocation),
    invoke([process.execPath, binOf('ccgrep'), '-azP', output, flag, '-e', pattern], invocation),
  ]);
  if (expected.status === actual.status && expected.stdout === actual.stdout) tally.passed++;
  else if (actual.stderr.includes('is not supported')) tally.refused++;
  else {
    tally.failed++;
    console.log(`LC_ALL=${locale} grep -azP ${output} ${flag} '${pattern}'\n${expected.stderr}${actual.stderr}`);
  }
}
console.log(`${tally.passed} passed, ${tally.failed} failed, ${tally.refused} refused by name`);
process.exitCode = tally.failed > 0 ? 1 : 0;
