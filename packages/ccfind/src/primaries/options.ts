import { badValue, parseCount } from '@tools/core/cli';
import type { Dialect } from '@tools/core/pattern';
import type { Plan } from '../plan.ts';
import type { Primaries, Primary, PrimaryCall } from './primary.ts';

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
function option(takes: Primary['takes'], changes: (use: PrimaryCall) => Partial<Plan>): Primary {
  return {
    takes,
    build(use) {
      Object.assign(use.plan, changes(use));
      return () => true;
    },
  };
}

export const OPTIONS: Primaries = {
  '-maxdepth': option('value', ({ name, value }) => ({ maxDepth: parseCount(name, value) })),
  '-mindepth': option('value', ({ name, value }) => ({ minDepth: parseCount(name, value) })),
  '-depth': option('nothing', () => ({ contentsFirst: true })),
  '-xdev': option('nothing', () => ({ staysOnDevice: true })),
  '-mount': option('nothing', () => ({ staysOnDevice: true })),
  '-regextype': option('value', ({ name, value }) => {
    const dialect = DIALECTS.get(value);
    if (!dialect) throw badValue(name, value, `one of ${[...DIALECTS.keys()].join(', ')}`);
    return { dialect };
  }),
};
