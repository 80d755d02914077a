import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IS_UNIX, invoke, programsOf, sampleIn, success, withFixture } from '#harness';

const programs = programsOf('README.md');
const fixture = { ...sampleIn('site'), 'node_modules/@tools/core': { link: process.cwd() } };

test('the README has examples', () => expect(programs).not.toHaveLength(0));

test.runIf(IS_UNIX).each(programs)('example %# prints what its comments say', ({ program, shown }) =>
  withFixture(fixture, async (root) => {
    const outcome = await invoke([process.execPath, '--input-type=module'], {
      cwd: join(root, 'site'),
      stdin: program,
    });
    expect(outcome).toEqual(success(shown));
  }),
);
