import { basename } from 'node:path';
import { describe, test } from 'vitest';
import { canRun, checkCase, readGoldenFiles } from '../harness/golden.ts';
import { TOOL } from '../harness/invoke.ts';

for (const file of readGoldenFiles(TOOL)) {
  describe.concurrent(basename(file.path), () => {
    for (const golden of file.cases) {
      test.runIf(canRun(golden))(golden.name, async ({ expect }) => {
        const { actual, expected } = await checkCase(TOOL, file, golden);
        expect(actual).toEqual(expected);
      });
    }
  });
}
