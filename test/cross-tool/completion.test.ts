import { describe, expect, test } from 'vitest';
import { HAS_TERMINAL, IS_UNIX, runOnTerminal, runScript, success } from '#harness';

/**
 * Calls a tool's bash completion function and prints the suggestions. `line` is the command line as bash would split
 * it, with `|` between the words: `minils|--sort|=|s` represents `minils --sort=s`.
 */
function completeInBash(line) {
  const script = `IFS='|' read -ra COMP_WORDS <<<"$LINE|"; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); tool=$COMP_WORDS
    eval "$($tool --completion=bash)"; _\${tool}_completions; echo \${COMPREPLY[*]}`;
  return runScript(script, { env: { LINE: line, SHELL: '/bin/zsh' } });
}

describe.runIf(IS_UNIX).concurrent('in bash', () => {
  test.for([
    ['minils|--sort|', 'none size time version extension name width'],
    ['minils|--sort|=|s', 'size'],
    // bash 3.2 passes `--sort=si` as one word, whereas later versions split it at the equals sign.
    ['minils|--sort=si', 'size'],
    ['minils|--columns=size,mod', 'size,mode size,modified'],
    ['minils|--color|=', 'always auto never'],
    ['minils|--color|', ''],
    ['minils|--si', '--size --si'],
    ['minils|--1', ''],
    ['minils|--l', '--literal --list'],
    ['minils|-1', '-1'],
    ['minils|--columns|size,mod', 'size,mode size,modified'],
    ['minils|--sort|size,', ''],
    ['minils|-l|', ''],
    ['minils|--|-', ''],
    ['ccgrep|-d|re', 'read recurse'],
    ['ccgrep|--colour|=|n', 'never'],
    ['ccwc|--encoding|utf-16', 'utf-16le utf-16be'],
    ['scry|--depth|', 'all'],
    ['ccfind|.|-ma', '-maxdepth'],
    ['ccfind|.|-type|', 'f d l p s c b'],
    ['ccfind|-regextype|posix-e', 'posix-extended posix-egrep'],
    ['ccfind|-name|', ''],
    ['ccfind|--ty', ''],
    ['ccfind|--type|', ''],
    ['ccfind|-L', '-L'],
    ['ccfind|.|-L', ''],
    ['ccfind|-name|-d', ''],
    ['ccfind|-exec|ls|-l', ''],
    ['ccecho|text|-', ''],
    ['minils|-sort|', ''],
    ['ccgrep|-d|=', ''],
  ])('%s offers %j', async ([line, offers], { expect }) => {
    expect(await completeInBash(line)).toEqual(success(`${offers}\n`));
  });
});

test.runIf(IS_UNIX).each([
  ['minils --sort=s', '--sort=size\n'],
  ['minils --rev', '--reverse:reverse the sort order\n'],
  ['ccfind -pru', '-prune:do not descend into this directory\n'],
])('for zsh, %s offers %j', async (line, offers) => {
  const script = `SHELL=zsh ${line.replace(/^\w+/, '$& --get-yargs-completions $&')}`;
  expect(await runScript(script)).toEqual(success(offers));
});

const HAS_ZSH = IS_UNIX && (await runScript('command -v zsh')).status === 0;

test.runIf(HAS_ZSH)('the script for zsh registers itself without compinit', async () => {
  const script = 'eval "$(minils --completion=zsh)"; echo $_comps[minils]';
  expect(await runScript('zsh -fc "$SCRIPT"', { env: { SCRIPT: script } })).toEqual(success('_minils_completions\n'));
});

test.runIf(HAS_TERMINAL)('help fits a narrow terminal', async () => {
  const lines = (await runOnTerminal('stty cols 50; ccfind --help')).split('\n');
  expect(Math.max(...lines.map(({ length }) => length))).toBe(50);
});
