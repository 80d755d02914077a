import { badValue, parseCount } from '@tools/core/cli';
import type { Plan } from '../plan.ts';
import { SYNTAXES } from '../regex/syntaxes.ts';
import { type Compiler, type Primaries, type Primary, type PrimaryCall, warnIfEnabled } from './primary.ts';

type Changes = (call: PrimaryCall) => Partial<Plan>;

const SYNTAX_NAMES = [...SYNTAXES.keys()];

/**
 * Implements an option such as `-maxdepth`. It changes the search settings when it is parsed, and then matches every
 * file.
 */
function option(changes: Changes): Compiler {
  return (call) => {
    Object.assign(call.plan, changes(call));
    return () => true;
  };
}

function globalOption(help: string, changes: Changes): Primary {
  return { help, isGlobal: true, compile: option(changes) };
}

const setSyntax = option(({ name, value }) => {
  const syntax = SYNTAXES.get(value);
  if (!syntax) throw badValue(name, value, `one of ${SYNTAX_NAMES.join(', ')}`);
  return { syntax };
});

export const OPTIONS: Primaries = {
  '-files0-from': {
    value: 'FILE',
    ...globalOption('read NUL-separated PATHs from FILE (- for standard input)', ({ value }) => ({
      rootList: value,
    })),
  },
  '-maxdepth': {
    value: 'N',
    ...globalOption('descend at most N levels below each PATH', ({ name, value }) => ({
      maxDepth: parseCount(name, value),
    })),
  },
  '-mindepth': {
    value: 'N',
    ...globalOption('ignore files that are less than N levels below a PATH', ({ name, value }) => ({
      minDepth: parseCount(name, value),
    })),
  },
  '-depth': globalOption('visit a directory after its contents', () => ({ contentsFirst: true })),
  '-d': globalOption('visit a directory after its contents (same as -depth)', (call) => {
    warnIfEnabled(call, 'means the same as -depth, but only -depth is portable');
    return { contentsFirst: true };
  }),
  '-xdev': globalOption('do not descend into other file systems', () => ({ staysOnDevice: true })),
  '-mount': globalOption('do not descend into other file systems (same as -xdev)', () => ({ staysOnDevice: true })),
  '-ignore_readdir_race': globalOption('do not report files that disappear during the search', () => ({
    ignoresRaces: true,
  })),
  '-noignore_readdir_race': globalOption('report files that disappear during the search (the default)', () => ({
    ignoresRaces: false,
  })),
  '-noleaf': globalOption('do nothing (accepted for compatibility with GNU find)', () => ({})),
  '-follow': {
    help: 'follow symbolic links, like -L; tests written before -follow, such as -newer FILE, do not follow their FILE argument',
    compile: option(() => ({ follow: 'always' })),
  },
  '-daystart': {
    help: 'measure file ages from the end of today instead of from now, in tests such as -mtime that come after -daystart',
    compile: option(() => ({ countsCalendarDays: true })),
  },
  '-regextype': {
    value: 'TYPE',
    suggestions: SYNTAX_NAMES,
    help: `set the regular expression syntax for the -regex tests that follow (TYPE: ${SYNTAX_NAMES.join(', ')})`,
    compile: setSyntax,
  },
  '-warn': {
    help: 'warn about likely mistakes in the rest of the expression',
    compile: option(() => ({ warns: true })),
  },
  '-nowarn': {
    help: 'do not warn about likely mistakes in the expression (the default)',
    compile: option(() => ({ warns: false })),
  },
};
