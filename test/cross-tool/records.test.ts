import { join } from 'node:path';
import { expect, test } from 'vitest';
import { IS_UNIX, invoke, runBin, withFixture } from '#harness';
import { directoryOf } from '../../workspaces.ts';

test.runIf(IS_UNIX)("core's walk gives the records that the tools print", () =>
  withFixture({ 't/a': 'x', 't/l': { link: 'gone' } }, async (cwd) => {
    const program = `import { walk } from '${join(directoryOf('core'), 'dist/walk.js')}';
      for (const { record } of walk('t', { records: true })) console.log(JSON.stringify(record));`;
    const withoutAccessTimes = ({ stdout }) => stdout.replace(/"accessed":"[^"]*"/g, '');
    const printed = withoutAccessTimes(await runBin('ccfind', ['t', '-mindepth', '1', '--jsonl'], { cwd }));
    expect(printed).toContain('"target":"gone"');
    expect(withoutAccessTimes(await invoke([process.execPath, '--input-type=module'], { cwd, stdin: program }))).toBe(
      printed,
    );
  }),
);
