import type { Argv } from 'yargs';

/** Imports and configures yargs. Loading it doubles the time of a short run, so only help and completion call this. */
export async function loadYargs(name: string): Promise<Argv> {
  const { default: yargs } = await import('yargs');
  return yargs([])
    .scriptName(name)
    .locale('en')
    .help(false)
    .version(false)
    .parserConfiguration({ 'camel-case-expansion': false, 'boolean-negation': false });
}

/**
 * Runs `action` with `process.stdout` and `process.stderr` replaced by empty objects.
 *
 * yargs accesses both properties, which makes Node create the streams and switch a pipe to non-blocking mode. Other
 * programs that write to the same pipe could then lose data.
 */
export async function withoutStreams<Result>(action: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = Object.getOwnPropertyDescriptors(process);
  const placeholder = { value: {}, configurable: true };
  Object.defineProperties(process, { stdout: placeholder, stderr: placeholder });
  try {
    return await action();
  } finally {
    Object.defineProperties(process, { stdout, stderr });
  }
}
