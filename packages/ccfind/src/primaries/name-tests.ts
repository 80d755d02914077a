/** Tests that need no `stat`. */
import { accessSync, constants } from 'node:fs';
import { badValue } from '@tools/core/cli';
import { attempt, IS_DENO, systemPath } from '@tools/core/io';
import { hasProgramExtension, withSlashes } from '@tools/core/path';
import {
  between,
  pathWildcard,
  readRegex,
  regexWithSlashes,
  toMatchable,
  toRegExp,
  wildcard,
} from '@tools/core/pattern';
import { type FileType, realPath, statPath, TYPE_LETTERS } from '@tools/core/stat';
import { bare, type Primaries, type Primary, valued } from './primary.ts';

export function typeLetter(type: FileType): string {
  return type === 'file' ? 'f' : TYPE_LETTERS[type];
}

function glob(part: 'name' | 'path' | 'target', ignoreCase: boolean): Primary {
  return valued(({ value, plan: { context } }) => {
    const options = { utf8: context.locale.utf8, ignoreCase };
    const matches = part === 'name' ? wildcard(value, options) : pathWildcard(value, options, context.platform);
    return (file) => {
      const text = file[part];
      return text !== undefined && matches(text);
    };
  });
}

function regex(ignoreCase: boolean): Primary {
  return valued(({ value, plan: { dialect, context } }) => {
    const { utf8 } = context.locale;
    const syntax = regexWithSlashes(readRegex(value, { dialect, utf8 }), context.platform);
    const expression = toRegExp(between('start', syntax, 'end'), { utf8, ignoreCase });
    return ({ path }) => expression.test(toMatchable(withSlashes(path, context.platform), utf8));
  });
}

function type(side: 'type' | 'otherType'): Primary {
  return valued(({ name, value }) => {
    if (!/^[fdlpscb](,[fdlpscb])*$/.test(value) || /(\w).*\1/.test(value)) {
      throw badValue(name, value, 'one of f, d, l, p, s, c and b, or several with commas');
    }
    return (file) => value.includes(typeLetter(file[side]));
  });
}

function access(mode: number): Primary {
  return bare(({ plan }) => ({ path }) => {
    // Windows goes by the name, and there Node only checks that the file exists.
    const goesByName = mode === constants.X_OK && plan.context.platform === 'win32' && !hasProgramExtension(path);
    if (goesByName) return attempt(() => statPath(path, true).type) === 'directory';
    // Deno would ask about a link itself.
    return attempt(() => accessSync(systemPath(IS_DENO ? realPath(path) : path), mode) ?? true) ?? false;
  });
}

export const NAME_TESTS: Primaries = {
  '-name': glob('name', false),
  '-iname': glob('name', true),
  '-path': glob('path', false),
  '-ipath': glob('path', true),
  '-wholename': glob('path', false),
  '-iwholename': glob('path', true),
  '-lname': glob('target', false),
  '-ilname': glob('target', true),
  '-regex': regex(false),
  '-iregex': regex(true),
  '-type': type('type'),
  '-xtype': type('otherType'),
  '-readable': access(constants.R_OK),
  '-writable': access(constants.W_OK),
  '-executable': access(constants.X_OK),
  '-true': bare(() => () => true),
  '-false': bare(() => () => false),
};
