import { type ByteString, toBytes, toText } from '../bytes/byte-string.ts';
import { memoize } from '../cache/memoize.ts';
import { attempt, ToolError } from '../io/errors.ts';
import { readFile } from '../io/files.ts';

type Database = 'passwd' | 'group';
interface Account {
  readonly name: ByteString;
  readonly id: number;
}

/** Names of users or of groups. Node has no `getpwuid`, so this reads /etc once and asks the system for the rest. */
export class Accounts {
  private table: ByteString | undefined;
  /** Null for an id without a name. Undefined if `node --permission` forbids starting the program that would tell. */
  private readonly lookUp = memoize((id: number): ByteString | null | undefined => {
    if (this.platform === 'win32') return null;
    return this.listed((account) => account.id === id)?.name ?? attempt(() => this.ask(id)?.name ?? null);
  });

  constructor(
    private readonly database: Database,
    private readonly platform: NodeJS.Platform,
  ) {}

  /** Null if the id has no name, or if it may not be looked up. On Windows, where every owner is 0, no id has a name. */
  nameOf(id: number): ByteString | null {
    return this.lookUp(id) ?? null;
  }

  /** Throws if the id may not be looked up: `ccfind -nouser -delete` must not take an unknown name for none. */
  hasName(id: number): boolean {
    const name = this.lookUp(id);
    if (name === undefined) throw new ToolError(`id ${id} cannot be looked up without Node's --allow-child-process`);
    return name !== null;
  }

  idOf(name: ByteString): number | undefined {
    if (this.platform === 'win32') return undefined;
    return (this.listed((account) => account.name === name) ?? attempt(() => this.ask(toText(name))))?.id;
  }

  private listed(isWanted: (account: Account) => boolean): Account | undefined {
    this.table ??= attempt(() => readFile(toBytes(`/etc/${this.database}`))) ?? '';
    return findAccount(this.table, isWanted);
  }

  private ask(key: number | string): Account | undefined {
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
    // macOS lists nobody as -2, which `stat` reports as 4294967294.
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
