/**
 * `npm run record -- [TOOL]...` runs the golden cases with the reference tools on PATH, such as GNU ls, and writes
 * their stdout and exit status into the YAML files.
 *
 * stderr is not recorded, because our messages are worded differently. The script only checks that the reference tool
 * writes to stderr in exactly the cases that expect a message.
 */
import { writeFileSync } from 'node:fs';
import { visit } from 'yaml';
import { TOOLS } from '../workspaces.ts';
import { canRun, type GoldenFile, readGoldenFiles, runCase } from './harness/golden.ts';
import { invoke } from './harness/invoke.ts';

/** Invisible characters that the YAML library would write unescaped. They are saved as `\uXXXX` to stay readable. */
const INVISIBLE = /(?![ \n\t])[\p{Cc}\p{Cf}\p{Z}\p{Mn}]/gu;

async function record({ path, document, cases }: GoldenFile, reference: string): Promise<void> {
  for (const [index, golden] of cases.entries()) {
    if (!canRun(golden)) continue;
    const { stdout, stderr, status } = await runCase(golden, (args, how) => invoke([reference, ...args], how));
    for (const [key, value] of Object.entries({ stdout, status })) {
      if (value) document.setIn(['cases', index, key], document.createNode(value));
      else document.deleteIn(['cases', index, key]);
    }
    if (Boolean(stderr) !== Boolean(golden.stderr)) {
      console.error(`${path}: "${golden.name}": ${reference}'s stderr is ${JSON.stringify(stderr)}`);
      process.exitCode = 1;
    }
  }
  const format = { lineWidth: 0, flowCollectionPadding: true, doubleQuotedMinMultiLineLength: 9999 };
  visit(document, {
    Scalar(_, scalar): void {
      if (String(scalar.value).match(INVISIBLE)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(path, document.toString(format).replace(INVISIBLE, toEscape));
}

const asked = process.argv.slice(2);
for (const file of (asked.length > 0 ? asked : TOOLS).flatMap(readGoldenFiles)) {
  if (file.reference) await record(file, file.reference);
}
