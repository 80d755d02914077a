/** The find tests that need a file's `stat` information, such as `-size`, `-perm` and `-user`. */
import { badValue } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { type FileInfo, fileIdentity, PERMISSION_BITS } from '@tools/core/stat';
import { readNames } from '@tools/core/walk';
import type { Candidate } from '../gather/candidate.ts';
import { fileSystemTypes } from '../gather/file-systems.ts';
import type { Plan, Predicate } from '../plan.ts';
import { parseNumericArgument } from './numeric-argument.ts';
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
    const { sign, amount } = parseNumericArgument(call, /(\d+)/, 'a whole number');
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
  if (!typeOf)
    throw new UsageError(`${name}: not available on this system; it needs Linux's /proc to look up file system types`);
  return (file) => typeOf(file) === value;
}

function owner(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ name, value, plan }) => {
    const id = plan.owners[accounts].idOf(value) ?? (/^\d+$/.test(value) ? Number(value) : undefined);
    if (id === undefined || id > MAX_ID) throw badValue(name, value, `a known ${name.slice(1)}`);
    return ({ info }) => info[field] === id;
  };
}

function unknownOwner(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Compiler {
  return ({ plan }) =>
    ({ info }) =>
      !plan.owners[accounts].hasName(info[field]);
}

/**
 * Wraps a test of ownership so that it is a usage error on Windows, where owners are unknown. Otherwise `-nouser
 * -delete` would treat every file as having no owner and delete it.
 */
function needingOwners(compile: Compiler): Compiler {
  return (call) => {
    if (!call.plan.owners.areKnown)
      throw new UsageError(`${call.name}: not supported on Windows, where file owners are not available`);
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
  const { sign, amount, unit } = parseNumericArgument(call, /(\d+)([bcwkMG]?)/, 'a size such as 10, +1M or -512c');
  return (file) => Math.sign(Math.ceil(sizeOf(file, call.plan) / (SIZE_UNITS[unit] ?? 1)) - Number(amount)) === sign;
}

function permissions({ name, value }: PrimaryCall): Predicate {
  const [forFiles, forDirectories] = [false, true].map((isDirectory) =>
    parsePermissions(value.replace(/^[-/]/, ''), isDirectory),
  );
  // Reject `+644`. Old versions of GNU find read it as `/644`, so treating it as `644` would change its meaning.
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
    help: 'match files whose size, rounded up, is N units: c bytes, w 2-byte words, b 512-byte blocks (the default), k KiB, M MiB, G GiB',
    compile: size,
  },
  '-empty': { help: 'match empty files and directories', compile: empty },
  '-perm': {
    value: '[-/]MODE',
    help: 'match files whose permissions are exactly MODE; with -MODE, files that have all of those bits set; with /MODE, any of those bits',
    compile: permissions,
  },
  '-user': {
    value: 'NAME',
    help: 'match files owned by the user NAME (a name or a numeric id)',
    compile: needingOwners(owner('users', 'uid')),
  },
  '-group': {
    value: 'NAME',
    help: 'match files whose group is NAME (a name or a numeric id)',
    compile: needingOwners(owner('groups', 'gid')),
  },
  '-nouser': {
    help: 'match files whose user id belongs to no known user',
    compile: needingOwners(unknownOwner('users', 'uid')),
  },
  '-nogroup': {
    help: 'match files whose group id belongs to no known group',
    compile: needingOwners(unknownOwner('groups', 'gid')),
  },
  '-uid': { value: 'N', help: 'match files whose user id is N', compile: needingOwners(number('uid')) },
  '-gid': { value: 'N', help: 'match files whose group id is N', compile: needingOwners(number('gid')) },
  '-links': { value: 'N', help: 'match files with N hard links', compile: number('links') },
  '-inum': { value: 'N', help: 'match files whose inode number is N', compile: number('inode') },
  '-samefile': { value: 'FILE', help: 'match FILE and all hard links to it', compile: sameFile },
  '-fstype': {
    value: 'TYPE',
    help: 'match files on a file system of this TYPE, such as ext4 or nfs',
    compile: fileSystem,
  },
};
