/** Tests that need a `stat`. */

import { badValue } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { type FileInfo, PERMISSION_BITS, statPath, statThroughLink, type TimeField } from '@tools/core/stat';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import type { Plan, Predicate } from '../plan.ts';
import { parsePermissions } from './permissions.ts';
import type { Compiler, Primaries, PrimaryCall } from './primary.ts';

type KnownTime = Exclude<TimeField, 'created'>;

const SIZE_UNITS: Readonly<Record<string, number>> = {
  '': 512,
  b: 512,
  c: 1,
  w: 2,
  k: 2 ** 10,
  M: 2 ** 20,
  G: 2 ** 30,
};
const [MINUTE, DAY] = [60, 86_400];

/** Reads `N`, `+N` or `-N`. The sign is that of the difference from N which passes. */
function parseBound(
  { name, value }: PrimaryCall,
  digits: RegExp,
  expected: string,
): { sign: number; amount: string; unit: string } {
  const [, sign, amount, unit = ''] = new RegExp(`^([+-]?)${digits.source}$`).exec(value) ?? [];
  if (amount === undefined) throw badValue(name, value, expected);
  return { sign: sign ? Number(`${sign}1`) : 0, amount, unit };
}

function number(field: 'uid' | 'gid' | 'links' | 'inode'): Compiler {
  return (call) => {
    const { sign, amount } = parseBound(call, /(\d+)/, 'a whole number');
    const bound = BigInt(amount);
    return ({ info }) => Math.sign(Number(BigInt(info[field]) - bound)) === sign;
  };
}

/** As in GNU, N days means from N up to N + 1 days ago, but N minutes means from N - 1 up to N minutes ago. */
function age(field: KnownTime, unit: number): Compiler {
  return (call) => {
    const { sign, amount } = parseBound(call, /(\d+\.?\d*|\.\d+)/, 'a number');
    const bound = (Number(amount) + Number(unit === DAY && sign >= 0)) * unit;
    return ({ info }) => {
      const seconds = Number(call.plan.times.start - info[field]) / 1e9;
      return sign === 0 ? seconds >= bound - unit && seconds < bound : Math.sign(seconds - bound) === sign;
    };
  };
}

function newer(field: KnownTime): Compiler {
  return ({ value, plan: { context, follow, times } }) => {
    const examine = (): FileInfo => (follow === 'never' ? statPath(value, false) : statThroughLink(value));
    const modified = times.references.get(value) ?? context.orExit(value, examine).modified;
    times.references.set(value, modified);
    return ({ info }) => info[field] > modified;
  };
}

function owner(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ name, value, plan }) => {
    const id = plan.owners[accounts].idOf(value) ?? (/^\d+$/.test(value) ? Number(value) : undefined);
    if (id === undefined) throw badValue(name, value, `a known ${name.slice(1)}`);
    return ({ info }) => info[field] === id;
  };
}

function orphan(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ plan }) =>
    ({ info }) =>
      plan.owners[accounts].nameOf(info[field]) === null;
}

/** `-nouser -delete` must not take an unknown owner for none. */
function needingOwners(compile: Compiler): Compiler {
  return (call) => {
    if (!call.plan.owners.areKnown) throw new UsageError(`${call.name}: owners are unknown on Windows`);
    return compile(call);
  };
}

function sizeOf(file: Candidate, { needsOnlySize }: Plan): number {
  return needsOnlySize ? file.size : file.info.size;
}

function empty({ plan }: PrimaryCall): Predicate {
  return (file) =>
    file.type === 'directory' ? readNames(file.path).length === 0 : file.type === 'file' && sizeOf(file, plan) === 0;
}

function size(call: PrimaryCall): Predicate {
  const { sign, amount, unit } = parseBound(call, /(\d+)([bcwkMG]?)/, 'a size such as 10, +1M or -512c');
  return (file) => Math.sign(Math.ceil(sizeOf(file, call.plan) / (SIZE_UNITS[unit] ?? 1)) - Number(amount)) === sign;
}

function permissions({ name, value }: PrimaryCall): Predicate {
  const [forFiles, forDirectories] = [false, true].map((isDirectory) =>
    parsePermissions(value.replace(/^[-/]/, ''), isDirectory),
  );
  if (forFiles === undefined || forDirectories === undefined)
    throw badValue(name, value, 'a mode such as 644, -u+x or /222');
  const test = ({ mode, type }: FileInfo): boolean => {
    const wanted = type === 'directory' ? forDirectories : forFiles;
    if (value.startsWith('/')) return wanted === 0 || (mode & wanted) !== 0;
    return (mode & (value.startsWith('-') ? wanted : PERMISSION_BITS)) === wanted;
  };
  return ({ info }) => test(info);
}

export const INFO_TESTS: Primaries = {
  '-size': {
    value: 'N[cwbkMG]',
    help: 'its size, rounded up, is N bytes (c), words (w), 512-byte blocks (b, the default), KiB, MiB or GiB',
    compile: size,
  },
  '-empty': { help: 'it is an empty file or directory', compile: empty },
  '-perm': {
    value: '[-/]MODE',
    help: 'its permissions are exactly MODE; with -, at least all of it; with /, any of it',
    compile: permissions,
  },
  '-user': {
    value: 'NAME',
    help: 'its owner is the user NAME, or has that id',
    compile: needingOwners(owner('users', 'uid')),
  },
  '-group': {
    value: 'NAME',
    help: 'its group is NAME, or has that id',
    compile: needingOwners(owner('groups', 'gid')),
  },
  '-nouser': { help: 'its user id has no name', compile: needingOwners(orphan('users', 'uid')) },
  '-nogroup': { help: 'its group id has no name', compile: needingOwners(orphan('groups', 'gid')) },
  '-uid': { value: 'N', help: 'its user id is N', compile: needingOwners(number('uid')) },
  '-gid': { value: 'N', help: 'its group id is N', compile: needingOwners(number('gid')) },
  '-links': { value: 'N', help: 'it has N hard links', compile: number('links') },
  '-inum': { value: 'N', help: 'its inode number is N', compile: number('inode') },
  '-mtime': { value: 'N', help: 'it was modified N whole days ago', compile: age('modified', DAY) },
  '-atime': { value: 'N', help: 'it was accessed N whole days ago', compile: age('accessed', DAY) },
  '-ctime': { value: 'N', help: 'its status changed N whole days ago', compile: age('changed', DAY) },
  '-mmin': { value: 'N', help: 'it was modified N minutes ago', compile: age('modified', MINUTE) },
  '-amin': { value: 'N', help: 'it was accessed N minutes ago', compile: age('accessed', MINUTE) },
  '-cmin': { value: 'N', help: 'its status changed N minutes ago', compile: age('changed', MINUTE) },
  '-newer': { value: 'FILE', help: 'it was modified after FILE was modified', compile: newer('modified') },
  '-anewer': { value: 'FILE', help: 'it was accessed after FILE was modified', compile: newer('accessed') },
  '-cnewer': { value: 'FILE', help: 'its status changed after FILE was modified', compile: newer('changed') },
};

export function needsMoreThanSize(word: string): boolean {
  return Object.hasOwn(INFO_TESTS, word) && word !== '-size' && word !== '-empty';
}
