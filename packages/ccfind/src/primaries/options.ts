import { badValue, parseCount } from '@tools/core/cli';
import type { Plan } from '../plan.ts';
import { SYNTAXES } from '../regex/syntaxes.ts';
import { advise, type Compiler, type Primaries, type Primary, type PrimaryCall } from './primary.ts';

type Changes = (call: PrimaryCall) => Partial<Plan>;

const SYNTAX_NAMES = [...SYNTAXES.keys()];

/** An option changes the plan, and is then true of every file. */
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
    ...globalOption('take the PATHs from FILE, or standard input for -; each ends in a NUL', ({ value }) => ({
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
  '-d': globalOption('another name for -depth', (call) => {
    advise(call, 'only -depth is portable');
    return { contentsFirst: true };
  }),
  '-xdev': globalOption('do not descend into other file systems', () => ({ staysOnDevice: true })),
  '-mount': globalOption('another name for -xdev', () => ({ staysOnDevice: true })),
  '-ignore_readdir_race': globalOption('say nothing of a file that vanishes during the search', () => ({
    ignoresRaces: true,
  })),
  '-noignore_readdir_race': globalOption('report such a file (the default)', () => ({ ignoresRaces: false })),
  '-noleaf': globalOption("has no effect, since a directory's count of links is never relied on", () => ({})),
  '-follow': {
    help: 'like -L, but a FILE of an earlier test is not followed',
    compile: option(() => ({ follow: 'always' })),
  },
  '-daystart': {
    help: 'make later tests count days and minutes back from the end of today',
    compile: option(() => ({ countsCalendarDays: true })),
  },
  '-regextype': {
    value: 'TYPE',
    suggestions: SYNTAX_NAMES,
    help: `set the syntax of later -regex tests (TYPE: ${SYNTAX_NAMES.join(', ')})`,
    compile: setSyntax,
  },
  '-warn': { help: 'point out later words that may not do what is meant', compile: option(() => ({ warns: true })) },
  '-nowarn': { help: 'do not point them out (the default)', compile: option(() => ({ warns: false })) },
};
