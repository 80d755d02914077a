import { type ByteString, toBytes, toText } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { attempt, ToolError } from '../io/errors.ts';
import { readFile } from '../io/files.ts';

type Database = 'passwd' | 'group';
interface Account {
  readonly name: ByteString;
  readonly id: number;
}

/**
 * Maps user or group ids to names and back. Node has no `getpwuid`, so this reads /etc/passwd or /etc/group once, and
 * runs `getent` (`dscacheutil` on macOS) for accounts that are not listed there.
 */
export class Accounts {
  private table: ByteString | undefined;
  /**
   * Returns the name for an id, or null if the id has no name. Returns undefined if the lookup needs a child process
   * and `node --permission` forbids starting one.
   */
  private readonly lookUp = memoize((id: number): ByteString | null | undefined => {
    if (this.platform === 'win32') return null;
    return this.findInEtc((account) => account.id === id)?.name ?? attempt(() => this.querySystem(id)?.name ?? null);
  });

  constructor(
    private readonly database: Database,
    private readonly platform: NodeJS.Platform,
  ) {}

  /**
   * Returns the name for an id, or null if it has none or the lookup is not permitted. Always returns null on Windows,
   * where Node reports every owner as 0.
   */
  nameOf(id: number): ByteString | null {
    return this.lookUp(id) ?? null;
  }

  /**
   * Returns whether an id has a name. Throws if the lookup is not permitted, because returning false would make the
   * command `ccfind -nouser -delete` delete files that do have an owner.
   */
  hasName(id: number): boolean {
    const name = this.lookUp(id);
    if (name === undefined)
      throw new ToolError(
        `user or group id ${id} cannot be looked up unless Node.js is run with --allow-child-process`,
      );
    return name !== null;
  }

  idOf(name: ByteString): number | undefined {
    if (this.platform === 'win32') return undefined;
    return (this.findInEtc((account) => account.name === name) ?? attempt(() => this.querySystem(toText(name))))?.id;
  }

  private findInEtc(isWanted: (account: Account) => boolean): Account | undefined {
    this.table ??= attempt(() => readFile(toBytes(`/etc/${this.database}`))) ?? '';
    return findAccount(this.table, isWanted);
  }

  private querySystem(key: number | string): Account | undefined {
    if (this.platform !== 'darwin')
      return findAccount(outputOf('getent', [this.database, '--', String(key)]), () => true);
    const [category, idField] = this.database === 'passwd' ? ['user', 'uid'] : ['group', 'gid'];
    const answer = outputOf('dscacheutil', [
      '-q',
      category,
      '-a',
      typeof key === 'number' ? idField : 'name',
      `${key}`,
    ]);
    const [name, id] = ['name', idField].map((field) => new RegExp(`^${field}: (.+)`, 'm').exec(answer)?.[1]);
    // macOS lists the id of `nobody` as -2, but `stat` reports 4294967294, so convert the id to unsigned 32-bit.
    return name && id ? { name, id: Number(id) >>> 0 } : undefined;
  }
}

export interface Owners {
  /** False on Windows, where Node reports every owner as 0. */
  readonly areKnown: boolean;
  readonly users: Accounts;
  readonly groups: Accounts;
}

export function createOwners(platform: NodeJS.Platform): Owners {
  return {
    areKnown: platform !== 'win32',
    users: new Accounts('passwd', platform),
    groups: new Accounts('group', platform),
  };
}

function findAccount(table: ByteString, isWanted: (account: Account) => boolean): Account | undefined {
  for (const [, name = '', id] of table.matchAll(/^([^#:+\n-][^:\n]*):[^:\n]*:(\d+):/gm)) {
    const account = { name, id: Number(id) };
    if (isWanted(account)) return account;
  }
  return undefined;
}

function outputOf(program: string, args: string[]): ByteString {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return toBytes(spawnSync(program, args, { encoding: 'utf8', timeout: 5000 }).stdout ?? '');
}
