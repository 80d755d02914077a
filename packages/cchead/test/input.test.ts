import { expect, test } from 'vitest';
import { IS_UNIX, runScript, success, withFixture } from '#harness';

const FILES = { small: '1\n2\n3\n', large: `${'filler\n'.repeat(100_000)}end\n` };

test.runIf(IS_UNIX).each([
  ['(cchead -n1; echo; cccat) <small', '1\n\n2\n3\n'],
  ['(cchead -n-1; echo; cccat) <small', '1\n2\n\n3\n'],
  ['(cchead -n-1 | ccwc -l; cccat) <large', '100000\nend\n'],
  ['cccat small | (cchead -c2; echo; cccat)', '1\n\n2\n3\n'],
  ['while echo y; do :; done 2>/dev/null | cchead -n2', 'y\ny\n'],
])('it reads no more than it must: %s', (script, expected) =>
  withFixture(FILES, async (cwd) => expect(await runScript(script, { cwd })).toEqual(success(expected))),
);
