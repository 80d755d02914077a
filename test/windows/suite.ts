/** The test suite for the Windows build of Node: every golden case, plus tests that need more than one command. */
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { describe, test } from 'node:test';
import { TOOLS } from '../../workspaces.ts';
import { canRun, checkCase, readGoldenFiles } from '../harness/golden.ts';
import { testCommands } from './commands.ts';
import { testFiles } from './files.ts';

describe('Windows', { concurrency: availableParallelism() + 1 }, () => {
  for (const tool of TOOLS) {
    for (const file of readGoldenFiles(tool)) {
      for (const golden of file.cases) {
        const skip = !canRun(golden) && `needs ${golden.needs}`;
        test(`${tool}, ${basename(file.path)}: ${golden.name}`, { skip }, async () => {
          const { actual, expected } = await checkCase(tool, file, golden);
          assert.deepEqual(actual, expected);
        });
      }
    }
  }
  testCommands();
  testFiles();
});
