/** Tests that do not use a file's `info`. */

import { type ByteString, toBytes } from '@tools/core/bytes';
import { badValue } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import { withSlashes } from '@tools/core/path';
import { decodeLossless, guardStackOverflow, pathWildcard, wildcard } from '@tools/core/pattern';
import { type FileType, statIfPresent, TYPE_LETTERS } from '@tools/core/stat';
import { hasProgramExtension } from '../spawn/program-names.ts';
import { advise, type Compiler, type Primaries } from './primary.ts';
import { canAccess, type Permission } from './system-calls.ts';

export function typeLetter(type: FileType): ByteString {
  return toBytes(type === 'file' ? 'f' : TYPE_LETTERS[type]);
}

function glob(part: 'name' | 'path' | 'target', ignoreCase: boolean): Compiler {
  return (call) => {
    const { value, plan } = call;
    const { context } = plan;
    if (part === 'name' && value.includes('/') && value !== '/')
      advise(call, 'no name holds a /; -path sees the whole path');
    const options = { utf8: context.locale.utf8, ignoreCase };
    const matches = part === 'name' ? wildcard(value, options) : pathWildcard(value, options, context.platform);
    return (file) => {
      const text = file[part];
      return text !== undefined && matches(text);
    };
  };
}

function regex(ignoreCase: boolean): Compiler {
  return ({ value, plan: { syntax, context } }) => {
    const { utf8 } = context.locale;
    const { compileRegex, PatternError } = require('#regex') as typeof import('#regex');
    try {
      const expression = compileRegex(value, syntax, { utf8, ignoreCase }, context.platform);
      return ({ path }) =>
        guardStackOverflow('the path', () =>
          expression.test(decodeLossless(withSlashes(path, context.platform), utf8)),
        );
    } catch (error) {
      throw error instanceof PatternError ? new ToolError(error.message) : error;
    }
  };
}

function type(side: 'type' | 'otherType'): Compiler {
  return ({ name, value }) => {
    if (!/^[fdlpscb](,[fdlpscb])*$/.test(value) || /(\w).*\1/.test(value)) {
      throw badValue(name, value, 'one of f, d, l, p, s, c and b, or several with commas');
    }
    return (file) => value.includes(typeLetter(file[side]));
  };
}

function access(permission: Permission): Compiler {
  return ({ plan }) =>
    ({ path }) => {
      // Windows goes by the name, and there Node only checks that the file exists.
      const goesByName = permission === 'execute' && plan.context.platform === 'win32' && !hasProgramExtension(path);
      return goesByName ? statIfPresent(path, true)?.type === 'directory' : canAccess(path, permission);
    };
}

export const NAME_TESTS: Primaries = {
  '-name': { value: 'GLOB', help: 'the file name matches GLOB', compile: glob('name', false) },
  '-iname': { value: 'GLOB', help: 'the file name matches GLOB, ignoring case', compile: glob('name', true) },
  '-path': {
    value: 'GLOB',
    help: 'the whole path matches GLOB, in which * matches / too',
    compile: glob('path', false),
  },
  '-ipath': { value: 'GLOB', help: 'the whole path matches GLOB, ignoring case', compile: glob('path', true) },
  '-wholename': { value: 'GLOB', help: 'another name for -path', compile: glob('path', false) },
  '-iwholename': { value: 'GLOB', help: 'another name for -ipath', compile: glob('path', true) },
  '-lname': { value: 'GLOB', help: 'it is a symbolic link whose target matches GLOB', compile: glob('target', false) },
  '-ilname': {
    value: 'GLOB',
    help: 'it is a symbolic link whose target matches GLOB, ignoring case',
    compile: glob('target', true),
  },
  '-regex': { value: 'PATTERN', help: 'the whole path matches the regular expression', compile: regex(false) },
  '-iregex': {
    value: 'PATTERN',
    help: 'the whole path matches the regular expression, ignoring case',
    compile: regex(true),
  },
  '-type': {
    value: 'LIST',
    suggestions: [...'fdlpscb'],
    help: 'its type is in LIST: f file, d directory, l link, p pipe, s socket, c and b device',
    compile: type('type'),
  },
  '-xtype': {
    value: 'LIST',
    suggestions: [...'fdlpscb'],
    help: 'like -type, but tests the target of a symbolic link or, with -L, the link itself',
    compile: type('otherType'),
  },
  '-readable': { help: 'the user may read it', compile: access('read') },
  '-writable': { help: 'the user may write to it', compile: access('write') },
  '-executable': { help: 'the user may run it, or search it if it is a directory', compile: access('execute') },
  '-true': { help: 'always true', compile: () => () => true },
  '-false': { help: 'always false', compile: () => () => false },
};
