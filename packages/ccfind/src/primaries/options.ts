import { badValue, parseCount } from '@tools/core/cli';
import type { Dialect } from '@tools/core/pattern';
import type { Plan } from '../plan.ts';
import type { Compiler, Primaries, PrimaryCall } from './primary.ts';

const DIALECTS: ReadonlyMap<string, Dialect> = new Map([
  ['findutils-default', 'emacs'],
  ['emacs', 'emacs'],
  ['posix-basic', 'basic'],
  ['grep', 'basic'],
  ['sed', 'basic'],
  ['posix-extended', 'extended'],
  ['posix-egrep', 'extended'],
  ['egrep', 'extended'],
]);

/** An option changes the plan, and is then true of every file. */
function option(changes: (call: PrimaryCall) => Partial<Plan>): Compiler {
  return (call) => {
    Object.assign(call.plan, changes(call));
    return () => true;
  };
}

const stayOnDevice = option(() => ({ staysOnDevice: true }));

const setDialect = option(({ name, value }) => {
  const dialect = DIALECTS.get(value);
  if (!dialect) throw badValue(name, value, `one of ${[...DIALECTS.keys()].join(', ')}`);
  return { dialect };
});

export const OPTIONS: Primaries = {
  '-maxdepth': {
    value: 'N',
    help: 'descend at most N levels below each PATH',
    compile: option(({ name, value }) => ({ maxDepth: parseCount(name, value) })),
  },
  '-mindepth': {
    value: 'N',
    help: 'ignore files that are less than N levels below a PATH',
    compile: option(({ name, value }) => ({ minDepth: parseCount(name, value) })),
  },
  '-depth': { help: 'visit a directory after its contents', compile: option(() => ({ contentsFirst: true })) },
  '-xdev': { help: 'do not descend into other file systems', compile: stayOnDevice },
  '-mount': { help: 'another name for -xdev', compile: stayOnDevice },
  '-regextype': {
    value: 'TYPE',
    suggestions: [...DIALECTS.keys()],
    help: `set the syntax of later -regex tests (TYPE: ${[...DIALECTS.keys()].join(', ')})`,
    compile: setDialect,
  },
};
