/** Tests that need a `stat`. */
import { badValue } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { type FileInfo, fileIdentity, PERMISSION_BITS } from '@tools/core/stat';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import { fileSystemTypes } from '../gather/file-systems.ts';
import type { Plan, Predicate } from '../plan.ts';
import { parseBound } from './bound.ts';
import { parsePermissions } from './permissions.ts';
import type { Compiler, Primaries, PrimaryCall } from './primary.ts';

const SIZE_UNITS: Readonly<Record<string, number>> = {
  '': 512,
  b: 512,
  c: 1,
  w: 2,
  k: 2 ** 10,
  M: 2 ** 20,
  G: 2 ** 30,
};
const MAX_ID = 2 ** 32 - 1;

function number(field: 'uid' | 'gid' | 'links' | 'inode'): Compiler {
  return (call) => {
    const { sign, amount } = parseBound(call, /(\d+)/, 'a whole number');
    const bound = BigInt(amount);
    return ({ info }) => Math.sign(Number(BigInt(info[field]) - bound)) === sign;
  };
}

function sameFile({ value, plan }: PrimaryCall): Predicate {
  const reference = plan.reference(value);
  return ({ info }) => info.inode === reference.inode && fileIdentity(info) === fileIdentity(reference);
}

function fileSystem({ name, value, plan }: PrimaryCall): Predicate {
  const typeOf = fileSystemTypes(plan.context.platform);
  if (!typeOf) throw new UsageError(`${name}: the types of file systems are known only from Linux's /proc`);
  return (file) => typeOf(file) === value;
}

function owner(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ name, value, plan }) => {
    const id = plan.owners[accounts].idOf(value) ?? (/^\d+$/.test(value) ? Number(value) : undefined);
    if (id === undefined || id > MAX_ID) throw badValue(name, value, `a known ${name.slice(1)}`);
    return ({ info }) => info[field] === id;
  };
}

function orphan(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ plan }) =>
    ({ info }) =>
      !plan.owners[accounts].hasName(info[field]);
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
  // +644 once meant what /644 does, and must not be taken for 644.
  if (forFiles === undefined || forDirectories === undefined || /^\+\d/.test(value))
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
  '-samefile': { value: 'FILE', help: 'it is FILE, by any of its hard links', compile: sameFile },
  '-fstype': { value: 'TYPE', help: 'it is on a file system of TYPE, such as ext4 or nfs', compile: fileSystem },
};
