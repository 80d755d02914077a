import { basename } from 'node:path';
import { describe, test } from 'vitest';
import { canRun, fillBlanks, readGoldenFiles, runCase } from '../golden.ts';
import { runTool, TOOL } from '../invoke.ts';

for (const { path, ourArgs, cases } of readGoldenFiles(TOOL)) {
  describe.concurrent(basename(path), () => {
    for (const golden of cases) {
      test.runIf(canRun(golden))(golden.name, async ({ expect }) => {
        const { stdout = '', stderr = '', status = 0 } = golden;
        const actual = await runCase(golden, (args, invocation) => runTool([...ourArgs, ...args], invocation));
        expect(actual).toEqual({ stdout: fillBlanks(stdout, actual.stdout), stderr, status });
      });
    }
  });
}
