/** Only the main thread runs git. Other threads get a repository's statuses with their tasks, in shared memory. */
import { type ByteString, toSharedBuffer } from '@tools/core/bytes';
import type { NameSettings } from '@tools/core/git';
import type { Statuses } from './porcelain.ts';

export interface StatusTable {
  readonly root: ByteString;
  readonly nameSettings: NameSettings;
  /** Each submodule, and each directory above one, is `UNCLEAR` here. */
  readonly statuses: Statuses;
}

/** A table with its statuses as JSON, so that cloning a task does not copy them. */
export type SharedTable = Omit<StatusTable, 'statuses'> & { readonly json: Uint8Array };

export function toSharedTable({ statuses, ...rest }: StatusTable): SharedTable {
  return { ...rest, json: toSharedBuffer(JSON.stringify([...statuses]) as ByteString) };
}

export function fromSharedTable({ json, ...rest }: SharedTable): StatusTable {
  return { ...rest, statuses: new Map(JSON.parse(Buffer.from(json.buffer).toString('latin1'))) };
}
