import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withFixture } from '#harness';
import { toBytes } from '../src/bytes/index.ts';
import { collator } from '../src/text/index.ts';

const compare = collator({ collation: 'en-US' });

// Each line lists names in the order that glibc 2.36 sorts them in the en_US locale.
test.each([
  '$id.js app.js file_1 file1 +page.js ~tmp zoo.js',
  '-_ab -ab _-ab __ab _a_b _ab a-b a-b_ a.b a__b a_b a_b- ab ab- ab_ ab__ a_B Ab ab$',
  '_11 1_1 11 11_ 1_a _1a 1a 1a_ a$b _a1 a_1 a1 a1_',
  'a$z a€z a0z am a!z a+z a<z a^z a|z a~z a©z a😀z e_b eb _éb é_b éb',
])('%s are in order', (line) => {
  const names = toBytes(line).split(' ');
  expect(names.toReversed().sort(compare)).toEqual(names);
});

test('random names sort as under glibc, where its locale can be built', ({ skip }) =>
  withFixture({}, async (LOCPATH) => {
    if (!String(spawnSync('sort', ['--version']).stdout).includes('GNU')) skip();
    if (spawnSync('localedef', ['-i', 'en_US', '-f', 'UTF-8', `${LOCPATH}/en_US.UTF-8`]).status !== 0) skip();
    const env = { PATH: process.env.PATH, LOCPATH, LC_ALL: 'en_US.UTF-8' };
    // The second alphabet is small so that many names differ only in case or punctuation, which tests tie-breaking.
    const units = ['grapheme-ascii', fc.constantFrom(...'aAbB12_-.+$~ ')];
    const names = units.flatMap((unit) => fc.sample(fc.string({ unit, minLength: 1, maxLength: 6 }), 5000));
    const sorted = execFileSync('sort', { input: names.join('\n'), env, encoding: 'latin1' });
    expect(`${names.sort(compare).join('\n')}\n`).toBe(sorted);
  }));
