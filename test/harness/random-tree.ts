import fc from 'fast-check';
import type { Fixture } from './fixture.ts';
import { IS_UNIX } from './invoke.ts';

const TEXTS = ['', 'cat\n', 'dog\nbird\n', 'a cat\nx\ny\nz\ncats é'];
const ODD_TEXTS = ['cat\0binary\n', '«ff»«fe»c\0a\0t\0'];

/**
 * Returns a fixture of about 300 random files under `t/`, in directories of varying depth. A few are binary files,
 * UTF-16 files or broken or looping links, which make the tools print warnings or errors.
 */
export function randomTree(seed: number): Fixture {
  const directories = fc.array(fc.constantFrom('a/', 'b/', 'B/', 'é/', 'c d/'), { maxLength: 4, size: 'max' });
  const content = fc.oneof(
    { weight: 30, arbitrary: fc.constantFrom(...TEXTS) },
    { weight: 2, arbitrary: fc.constantFrom(...ODD_TEXTS) },
    { weight: IS_UNIX ? 1 : 0, arbitrary: fc.constantFrom({ link: 'missing' }, { link: '.' }) },
  );
  const files = fc.sample(fc.tuple(directories, content), { seed, numRuns: 300, unbiased: true });
  return {
    ...Object.fromEntries(files.map(([path, spec], index) => [`t/${path.join('')}f${index}`, spec])),
    't/.gitignore': 'B/\n',
    't/é/é/last': 'needle\n',
  };
}
