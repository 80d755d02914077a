/**
 * Compares `ccgrep -P` with the GNU grep on PATH on seeded random patterns: `npm run compare-grep -- [RUNS] [SEED]`.
 * That grep should be the reference version named in docs/compatibility.md. Cases that hit the known differences listed
 * there are left out.
 */
import fc from 'fast-check';
import { binOf } from '../workspaces.ts';
import { invoke } from './harness/invoke.ts';
import { perlLines, perlPatterns } from './harness/perl-patterns.ts';

/**
 * A pattern prefix that turns off PCRE2's optimisations. In PCRE2 10.42 they give wrong results: for example, `\W`
 * matches no non-ASCII character.
 */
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

/**
 * Returns the arguments that give GNU grep the pattern, with the `NO_SHORTCUTS` prefix. PCRE accepts that prefix only
 * at the very start, but `grep -w` would insert its own text before it. So `-w` is replaced by equivalent look-arounds.
 */
function referenceArguments({ pattern, flag }: Scenario): string[] {
  const [, verb = '', rest] = /^(\(\*UCP\))?(.*)/.exec(pattern) ?? [];
  const verbs = NO_SHORTCUTS + verb;
  return flag === '-w' ? ['-e', `${verbs}(?<!\\w)(?:${rest})(?!\\w)`] : [flag, '-e', verbs + rest];
}

/** Returns false if ccgrep and GNU grep are known to differ on this line, so that it is left out of the input. */
function isComparable(line: string, { pattern, output, flag, locale }: Scenario): boolean {
  // Avoid a bug in GNU grep: after an empty match before a multi-byte character such as `é`, it treats the following
  // character as the start of the line.
  const mayResumeInside = locale !== 'C' && !output.startsWith('-n') && (flag === '-w' || LOOKS_BACK.test(pattern));
  return !(mayResumeInside && /[^\0-\x7f]/.test(line)) && !(REFERS_BACK.test(pattern) && line.includes(KELVIN_SIGN));
}

const [runs = 400, seed = 1] = process.argv.slice(2).map(Number);
const lines = ['', ...fc.sample(perlLines, { numRuns: 200, seed, unbiased: true })];
const counts = { passed: 0, failed: 0, refused: 0 };
for (const scenario of fc.sample(scenarios, { numRuns: runs, seed, unbiased: true })) {
  const { pattern, output, flag, locale } = scenario;
  const stdin = lines.flatMap((line) => (isComparable(line, scenario) ? `${line}\0` : [])).join('');
  const invocation = { stdin, env: { LC_ALL: locale } };
  const [expected, actual] = await Promise.all([
    invoke(['grep', '-azP', output, ...referenceArguments(scenario)], invocation),
    invoke([process.execPath, binOf('ccgrep'), '-azP', output, flag, '-e', pattern], invocation),
  ]);
  if (expected.status === actual.status && expected.stdout === actual.stdout) counts.passed++;
  else if (actual.stderr.includes('is not supported')) counts.refused++;
  else {
    counts.failed++;
    console.log(`LC_ALL=${locale} grep -azP ${output} ${flag} '${pattern}'\n${expected.stderr}${actual.stderr}`);
  }
}
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.refused} refused by name`);
process.exitCode = counts.failed > 0 ? 1 : 0;
