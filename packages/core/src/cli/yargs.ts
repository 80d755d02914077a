import type { Argv } from 'yargs';

/** Loading yargs doubles the time of a small run, so only help and completion do it. */
export async function loadYargs(name: string): Promise<Argv> {
  const { default: yargs } = await import('yargs');
  return yargs([])
    .scriptName(name)
    .locale('en')
    .help(false)
    .version(false)
    .parserConfiguration({ 'camel-case-expansion': false, 'boolean-negation': false });
}
