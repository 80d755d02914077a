/**
 * The find tests that do not need a file's full `stat` information, such as `-name`, `-regex`, `-type` and `-readable`.
 */

import { type ByteString, toBytes } from '@tools/core/bytes';
import { badValue } from '@tools/core/cli';
import { ToolError } from '@tools/core/io';
import { withSlashes } from '@tools/core/path';
import { decodeLossless, guardStackOverflow, pathWildcard, wildcard } from '@tools/core/pattern';
import { type FileType, statIfPresent, TYPE_LETTERS } from '@tools/core/stat';
import { hasProgramExtension } from '../spawn/program-names.ts';
import { type Compiler, type Primaries, warnIfEnabled } from './primary.ts';
import { canAccess, type Permission } from './system-calls.ts';

export function typeLetter(type: FileType): ByteString {
  return toBytes(type === 'file' ? 'f' : TYPE_LETTERS[type]);
}

function glob(part: 'name' | 'path' | 'target', ignoreCase: boolean): Compiler {
  return (call) => {
    const { value, plan } = call;
    const { context } = plan;
    if (part === 'name' && value.includes('/') && value !== '/')
      warnIfEnabled(call, "a file name never contains '/'; use -path to match the whole path");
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
      throw badValue(
        name,
        value,
        'a valid file type; use f, d, l, p, s, c or b, or a list without repeats, such as f,d',
      );
    }
    return (file) => value.includes(typeLetter(file[side]));
  };
}

function access(permission: Permission): Compiler {
  return ({ plan }) =>
    ({ path }) => {
      // On Windows, Node's check for execute permission passes for any existing file. The extension is what counts
      // there, so a path without a program extension is executable only if it is a directory.
      const lacksProgramExtension =
        permission === 'execute' && plan.context.platform === 'win32' && !hasProgramExtension(path);
      return lacksProgramExtension ? statIfPresent(path, true)?.type === 'directory' : canAccess(path, permission);
    };
}

export const NAME_TESTS: Primaries = {
  '-name': { value: 'GLOB', help: 'match the file name against GLOB', compile: glob('name', false) },
  '-iname': { value: 'GLOB', help: 'match the file name against GLOB, ignoring case', compile: glob('name', true) },
  '-path': {
    value: 'GLOB',
    help: 'match the whole path against GLOB, where * also matches /',
    compile: glob('path', false),
  },
  '-ipath': { value: 'GLOB', help: 'match the whole path against GLOB, ignoring case', compile: glob('path', true) },
  '-wholename': {
    value: 'GLOB',
    help: 'match the whole path against GLOB (same as -path)',
    compile: glob('path', false),
  },
  '-iwholename': {
    value: 'GLOB',
    help: 'match the whole path against GLOB, ignoring case (same as -ipath)',
    compile: glob('path', true),
  },
  '-lname': { value: 'GLOB', help: 'match symbolic links whose target matches GLOB', compile: glob('target', false) },
  '-ilname': {
    value: 'GLOB',
    help: 'match symbolic links whose target matches GLOB, ignoring case',
    compile: glob('target', true),
  },
  '-regex': { value: 'PATTERN', help: 'match the whole path against a regular expression', compile: regex(false) },
  '-iregex': {
    value: 'PATTERN',
    help: 'match the whole path against a regular expression, ignoring case',
    compile: regex(true),
  },
  '-type': {
    value: 'LIST',
    suggestions: [...'fdlpscb'],
    help: 'match files of any type in the comma-separated LIST: f file, d directory, l symbolic link, p pipe, s socket, c character device, b block device',
    compile: type('type'),
  },
  '-xtype': {
    value: 'LIST',
    suggestions: [...'fdlpscb'],
    help: "match like -type, but use the type of a symbolic link's target; with -L, use the type of the link itself",
    compile: type('otherType'),
  },
  '-readable': { help: 'match files that you can read', compile: access('read') },
  '-writable': { help: 'match files that you can write to', compile: access('write') },
  '-executable': {
    help: 'match files that you can run and directories that you can enter',
    compile: access('execute'),
  },
  '-true': { help: 'match every file', compile: () => () => true },
  '-false': { help: 'match no file', compile: () => () => false },
};
