/** Tests that need a `stat`. */

import { badValue } from '@tools/core/cli';
import { UsageError } from '@tools/core/io';
import { type FileInfo, PERMISSION_BITS, statPath, statThroughLink } from '@tools/core/stat';
import { readNames } from '@tools/core/walk';
import { parsePermissions } from './permissions.ts';
import { bare, type Primaries, type Primary, type PrimaryCall, valued } from './primary.ts';

type TimeField = 'accessed' | 'modified' | 'changed';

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

function number(field: 'uid' | 'gid' | 'links' | 'inode'): Primary {
  return valued((use) => {
    const { sign, amount } = parseBound(use, /(\d+)/, 'a whole number');
    const bound = BigInt(amount);
    return ({ info }) => Math.sign(Number(BigInt(info[field]) - bound)) === sign;
  });
}

/** As in GNU, N days means from N up to N + 1 days ago, but N minutes means from N - 1 up to N minutes ago. */
function age(field: TimeField, unit: number): Primary {
  return valued((use) => {
    const { sign, amount } = parseBound(use, /(\d+\.?\d*|\.\d+)/, 'a number');
    const bound = (Number(amount) + Number(unit === DAY && sign >= 0)) * unit;
    return ({ info }) => {
      const seconds = Number(use.plan.startTime - info[field]) / 1e9;
      return sign === 0 ? seconds >= bound - unit && seconds < bound : Math.sign(seconds - bound) === sign;
    };
  });
}

function newer(field: TimeField): Primary {
  return valued(({ value, plan: { context, follow } }) => {
    const { modified } = context.orExit(value, () =>
      follow === 'never' ? statPath(value, false) : statThroughLink(value),
    );
    return ({ info }) => info[field] > modified;
  });
}

function owner(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Primary {
  return valued(({ name, value, plan }) => {
    const id = plan.owners[accounts].idOf(value) ?? (/^\d+$/.test(value) ? Number(value) : undefined);
    if (id === undefined) throw badValue(name, value, `a known ${name.slice(1)}`);
    return ({ info }) => info[field] === id;
  });
}

function orphan(accounts: 'users' | 'groups', field: 'uid' | 'gid'): Primary {
  return bare(
    ({ plan }) =>
      ({ info }) =>
        plan.owners[accounts].nameOf(info[field]) === null,
  );
}

/** `-nouser -delete` must not take an unknown owner for none. */
function needingOwners({ takes, build }: Primary): Primary {
  return {
    takes,
    build(use) {
      if (!use.plan.owners.areKnown) throw new UsageError(`${use.name}: owners are unknown on Windows`);
      return build(use);
    },
  };
}

const size = valued((use) => {
  const { sign, amount, unit } = parseBound(use, /(\d+)([bcwkMG]?)/, 'a size such as 10, +1M or -512c');
  return ({ info }) => Math.sign(Math.ceil(info.size / (SIZE_UNITS[unit] ?? 1)) - Number(amount)) === sign;
});

const permissions = valued(({ name, value }) => {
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
});

export const INFO_TESTS: Primaries = {
  '-size': size,
  '-empty': bare(
    () => (file) =>
      file.type === 'directory' ? readNames(file.path).length === 0 : file.type === 'file' && file.info.size === 0,
  ),
  '-perm': permissions,
  '-user': needingOwners(owner('users', 'uid')),
  '-group': needingOwners(owner('groups', 'gid')),
  '-nouser': needingOwners(orphan('users', 'uid')),
  '-nogroup': needingOwners(orphan('groups', 'gid')),
  '-uid': needingOwners(number('uid')),
  '-gid': needingOwners(number('gid')),
  '-links': number('links'),
  '-inum': number('inode'),
  '-mtime': age('modified', DAY),
  '-atime': age('accessed', DAY),
  '-ctime': age('changed', DAY),
  '-mmin': age('modified', MINUTE),
  '-amin': age('accessed', MINUTE),
  '-cmin': age('changed', MINUTE),
  '-newer': newer('modified'),
  '-anewer': newer('accessed'),
  '-cnewer': newer('changed'),
};
