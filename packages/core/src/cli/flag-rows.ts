/** Flattens a command's flag groups into one list, and formats flags for help and the man page. */
import { type Command, extensions, type Flag, type FlagGroup, group } from './command.ts';

export interface FlagRow {
  readonly name: string;
  readonly flag: Flag;
  readonly group: FlagGroup;
  readonly isAbbreviable: boolean;
}

/** Returns all of a command's flags, including `--help`, `--version` and `--completion`, which every tool has. */
export function allFlags({ name, flags, lacksShortVersion, abbreviable }: Command): FlagRow[] {
  const general = [
    group('General', {
      help: { help: 'show this help' },
      version: { short: lacksShortVersion ? '' : 'V', help: 'show the version' },
    }),
    extensions('General', {
      completion: {
        value: 'SHELL',
        choices: ['bash', 'zsh'],
        help: 'print a completion script for SHELL',
        details: `To enable completion in bash, add eval "$(${name} --completion=bash)" to ~/.bashrc. For zsh, use --completion=zsh and ~/.zshrc.`,
      },
    }),
  ];
  const rows: FlagRow[] = [];
  const abbreviableNames = ['completion', ...(abbreviable?.split(' ') ?? [])];
  for (const group of flags.concat(general)) {
    for (const [name, flag] of Object.entries(group.table))
      rows.push({ name, flag, group, isAbbreviable: !group.isExtension || abbreviableNames.includes(name) });
  }
  return rows;
}

export function documentedFlags(command: Command): FlagRow[] {
  return allFlags(command).filter(({ flag }) => flag.help);
}

/** Returns the flags that have help text, grouped by the heading that they appear under. */
export function flagsByHeading(command: Command): Map<string, FlagRow[]> {
  const groups = new Map<string, FlagRow[]>();
  for (const row of documentedFlags(command))
    groups.set(row.group.heading, [...(groups.get(row.group.heading) ?? []), row]);
  return groups;
}

export function lettersOf({ name, flag }: FlagRow): string {
  return name.length === 1 ? name : (flag.short ?? '');
}

/** Formats a flag's names and value for help and the man page, such as `-w, --width=COLS`. */
export function formatFlag(row: FlagRow): string {
  const { name, flag } = row;
  const letters = [...lettersOf(row)].map((letter) => `-${letter}`);
  if (name.length === 1) return flag.value ? `-${name} ${flag.value}` : `-${name}`;
  const value = flag.implied === undefined ? `=${flag.value}` : `[=${flag.value}]`;
  return [...letters, `--${name}${flag.value ? value : ''}`].join(', ');
}

export function describeFlag({ flag: { help = '', value, choices } }: FlagRow): string {
  return choices ? `${help} (${value}: ${choices.join(', ')})` : help;
}

/** Returns true if the flag requires a value, so that it consumes the next argument when no value is attached. */
export function needsValue({ value, implied }: Flag): boolean {
  return value !== undefined && implied === undefined;
}
