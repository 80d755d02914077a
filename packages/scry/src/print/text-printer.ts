import { type ByteString, b, toBytes } from '@tools/core/bytes';
import { type Accounts, formatMode, formatOctal } from '@tools/core/stat';
import { humanSize, sanitize } from '@tools/core/text';
import { localTimeZone, timeFormat } from '@tools/core/time';
import type { Field } from '../flags.ts';
import type { File } from '../gather/file.ts';
import { spaceOf } from '../gather/file-system.ts';
import type { TextOutput } from '../settings.ts';
import type { PrintContext, Printer } from './printer.ts';

const UNKNOWN = b`unknown`;
const TIME_FORMAT = b`%b %-d, %Y %H:%M %:z`;

/** Returns the text of one field for a file, or undefined to omit that field's line. */
type FieldFormatter = (file: File) => ByteString | undefined;

/**
 * Returns the default printer, which prints a block of `Label: value` lines for each path, with a blank line between
 * blocks.
 */
export function textPrinter(output: TextOutput, printContext: PrintContext): Printer {
  const { stdout, locale } = printContext.context;
  const label = (text: string): ByteString => toBytes(output.color ? `\x1b[1;36m${text}:\x1b[0m ` : `${text}: `);
  const size = (bytes: number): ByteString => (output.readableSizes ? toBytes(humanSize(bytes)) : String(bytes));
  const oneLine = (name: ByteString): ByteString => sanitize(name, 'quote', locale.utf8 || !stdout.isTerminal);
  const values = fieldValues(printContext, size, oneLine);
  const lines = output.fields.map((field) =>
    lineOf(label(field.charAt(0).toUpperCase() + field.slice(1)), values[field]),
  );

  const writeBlock = (block: ByteString): void => {
    stdout.writeOnce('block', '', '\n');
    stdout.write(block);
  };
  return {
    file(file) {
      let block: ByteString = '';
      for (const line of lines) block = block.concat(line(file));
      if (block !== '') writeBlock(block);
    },
    fileSystem(system) {
      const space = spaceOf(system);
      const rows: Record<string, ByteString> = {
        Path: oneLine(system.path),
        Type: system.type ?? '?',
        'Mount point': oneLine(system.mountPoint ?? '?'),
        Size: size(space.size),
        Used: size(space.used),
        Free: size(space.free),
        Inodes: b`${system.inodes} (${system.freeInodes} free)`,
      };
      writeBlock(
        Object.entries(rows)
          .map(([name, text]) => b`${label(name)}${text}\n`)
          .join(''),
      );
    },
    end() {},
  };
}

/**
 * Returns a function that formats one `Label: value` line for a file. It reuses the previous line if the value is
 * unchanged, because consecutive files usually have the same type, owner and times.
 */
function lineOf(label: ByteString, value: FieldFormatter): (file: File) => ByteString {
  let lastText: ByteString | undefined;
  let line: ByteString = '';
  return (file) => {
    const text = value(file);
    if (text !== lastText) line = text === undefined ? '' : [label, text, '\n' as const].join('');
    lastText = text;
    return line;
  };
}

function fieldValues(
  { context, owners }: PrintContext,
  size: (bytes: number) => ByteString,
  oneLine: (name: ByteString) => ByteString,
): Record<Field, FieldFormatter> {
  const format = timeFormat(TIME_FORMAT, localTimeZone(context.env));
  const time = (nanoseconds: bigint | null): ByteString => (nanoseconds === null ? UNKNOWN : format(nanoseconds));
  const owner = (accounts: Accounts, id: number): ByteString =>
    accounts.nameOf(id) ?? (owners.areKnown ? String(id) : UNKNOWN);
  return {
    name: ({ name }) => oneLine(name),
    path: ({ absolutePath }) => oneLine(absolutePath),
    type: ({ info }) => toBytes(info.type),
    target(file) {
      const { target } = file;
      return target && oneLine(target).concat(file.isBroken ? b` (broken)` : '');
    },
    mode: ({ info }) => toBytes(`${formatMode(info.mode)} (${formatOctal(info.mode)})`),
    user: ({ info }) => owner(owners.users, info.uid),
    group: ({ info }) => owner(owners.groups, info.gid),
    bytes: (file) => size(file.size),
    blocks: ({ info }) => String(info.blocks),
    inode: ({ info }) => String(info.inode),
    links: ({ info }) => String(info.links),
    created: ({ info }) => time(info.created),
    modified: ({ info }) => time(info.modified),
    accessed: ({ info }) => time(info.accessed),
    changed: ({ info }) => time(info.changed),
  };
}
