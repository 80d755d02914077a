/**
 * The bash and zsh scripts that `--completion` prints. Each script makes the shell run the tool to get completions.
 *
 * The scripts built into yargs are not used, because yargs chooses between them only from the environment, and its bash
 * script cannot complete `--sort=`.
 */

/** The hidden first argument with which a completion script asks the tool for completions. */
export const COMPLETION_REQUEST = '--get-yargs-completions';

/**
 * The script for each shell. Both set `SHELL` when they run the tool, because yargs and completion.ts read that
 * variable to decide whether to add descriptions to the completions (zsh) or not (bash).
 */
const SCRIPTS = {
  bash: (name: string): string => `# Completion for ${name}. Add to ~/.bashrc: eval "$(${name} --completion=bash)"
_${name}_completions() {
  local offer flag=
  COMPREPLY=()
  # bash 3.2 passes --sort=si as one word, but replaces only what follows the equals sign.
  if [[ \${COMP_WORDS[COMP_CWORD]} == --*=* && \${COMP_WORDBREAKS-=} == *=* ]]; then
    flag=\${COMP_WORDS[COMP_CWORD]%%=*}=
  fi
  while IFS= read -r offer; do COMPREPLY+=("\${offer#"$flag"}"); done < <(
    SHELL=bash ZSH_NAME= ${name} ${COMPLETION_REQUEST} "\${COMP_WORDS[@]:0:COMP_CWORD+1}"
  )
}
complete -o bashdefault -o default -F _${name}_completions ${name}
`,
  zsh: (name: string): string => `#compdef ${name}
# Add to ~/.zshrc: eval "$(${name} --completion=zsh)", or save this as _${name} in a directory of $fpath.
_${name}_completions() {
  local -a offers
  offers=(\${(f)"$(SHELL=zsh ${name} ${COMPLETION_REQUEST} "\${(@)words[1,CURRENT]}")"})
  if (( $#offers )); then _describe ${name} offers; else _default; fi
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _${name}_completions "$@"
else
  # compinit defines compdef. -i skips insecure directories without asking, and -D writes no dump file.
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i -D }
  compdef _${name}_completions ${name}
fi
`,
};

export type Shell = keyof typeof SCRIPTS;

export function completionScript(name: string, shell: Shell): string {
  return SCRIPTS[shell](name);
}
