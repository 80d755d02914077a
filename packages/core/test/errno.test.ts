import { constants } from 'node:os';
import { expect, test } from 'vitest';
import { IS_LINUX, IS_UNIX } from '#harness';
import { errnoName, errnoText } from '../src/io/errno.ts';
import { errorCode, reasonFor } from '../src/io/index.ts';

/** Creates the error that Node throws for an errno that libuv has no name for. */
const unknown = (number) =>
  Object.assign(new Error(`Unknown system error -${number}`), {
    code: `Unknown system error -${number}`,
    errno: -number,
  });

test.runIf(IS_UNIX).each([
  ['EDQUOT', 'Disk quota exceeded'],
  ['ESTALE', 'Stale file handle'],
  ['ENOEXEC', 'Exec format error'],
])('%s has a name and a message', (name, text) => {
  const error = unknown(constants.errno[name]);
  expect([errorCode(error), reasonFor(error)]).toEqual([name, text]);
});

test.runIf(IS_LINUX)('every errno that Linux uses has a message', () => {
  const unused = [41, 58];
  const numbers = Array.from({ length: 133 }, (_, index) => index + 1);
  expect(numbers.filter((number) => reasonFor(unknown(number)).startsWith('Unknown'))).toEqual(unused);
  expect(reasonFor(unknown(117))).toBe('Structure needs cleaning');
});

test('errno values specific to macOS have messages', () => {
  expect(errnoText(errnoName(-86, 'darwin'), -86, 'darwin')).toBe('Bad CPU type in executable');
});
