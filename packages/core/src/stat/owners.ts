import { readFileSync } from 'node:fs';
import { type ByteString, toBytes, toText } from '../io/bytes.ts';
import { attempt } from '../io/errors.ts';

type Database = 'passwd' | 'group';
interface Account {
  readonly name: ByteString;
  readonly id: number;
}

/** Names of users or of groups. Node has no `getpwuid`, so this reads /etc once and asks the system for the rest. */
export class Accounts {
  private known: Map<number, ByteString | null> | undefined;

  constructor(
    private readonly database: Database,
    private readonly platform: NodeJS.Platform,
  ) {}

  /** Null if the id has no name. On Windows, where Node reports every owner as 0, none has. */
  nameOf(id: number): ByteString | null {
    if (this.platform === 'win32') return null;
    this.known ??= new Map(
      this.listed()
        .reverse()
        .map((account) => [account.id, account.name]),
    );
    let name = this.known.get(id);
    if (name === undefined) {
      name = this.ask(id)?.name ?? null;
      this.known.set(id, name);
    }
    return name;
  }

  idOf(name: ByteString): number | undefined {
    return (this.listed().find((account) => account.name === name) ?? this.ask(toText(name)))?.id;
  }

  private listed(): Account[] {
    return parseAccounts(attempt(() => readFileSync(`/etc/${this.database}`, 'latin1')) ?? '');
  }

  private ask(key: number | string): Account | undefined {
    if (this.platform !== 'darwin') return parseAccounts(outputOf('getent', [this.database, '--', String(key)]))[0];
    const [category, idField] = this.database === 'passwd' ? ['user', 'uid'] : ['group', 'gid'];
    const answer = outputOf('dscacheutil', [
      '-q',
      category,
      '-a',
      typeof key === 'number' ? idField : 'name',
      `${key}`,
    ]);
    const [name, id] = ['name', idField].map((field) => new RegExp(`^${field}: (.+)`, 'm').exec(answer)?.[1]);
    return name && id ? { name, id: Number(id) } : undefined;
  }
}

export interface Owners {
  readonly users: Accounts;
  readonly groups: Accounts;
}

export function ownersOn(platform: NodeJS.Platform): Owners {
  return { users: new Accounts('passwd', platform), groups: new Accounts('group', platform) };
}

function parseAccounts(table: ByteString): Account[] {
  return [...table.matchAll(/^([^#:+\n-][^:\n]*):[^:\n]*:(\d+):/gm)].map(([, name = '', id]) => ({
    name,
    id: Number(id),
  }));
}

function outputOf(program: string, args: string[]): ByteString {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  return toBytes(spawnSync(program, args, { encoding: 'utf8', timeout: 5000 }).stdout ?? '');
}
