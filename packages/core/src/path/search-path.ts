/** Variables such as PATH, and the names that a program can have. */
import { type ByteString, toBytes } from '../bytes/byte-string.ts';
import type { Platform } from './parts.ts';

/** In the order in which cmd.exe tries them. The rest of PATHEXT are documents, which some other program opens. */
const PROGRAM_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

/** The directories in a list, without the empty ones. On Windows, quotes let one hold a semicolon. */
export function splitSearchPath(list: ByteString | undefined, platform: Platform): ByteString[] {
  if (platform !== 'win32') return list?.match(/[^:]+/g) ?? [];
  return (list?.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((entry) => entry.replaceAll('"', '')).filter(Boolean);
}

/** Whether Windows would run a file of this name. */
export function hasProgramExtension(path: ByteString): boolean {
  return PROGRAM_EXTENSIONS.includes(path.slice(-4).toLowerCase());
}

/** The files that a command can stand for on Windows. */
export function programNames(command: ByteString): ByteString[] {
  return hasProgramExtension(command)
    ? [command]
    : PROGRAM_EXTENSIONS.map((extension) => command.concat(toBytes(extension)));
}

/** Whether only cmd.exe can run it. */
export function isBatchFile(path: ByteString): boolean {
  return /\.(?:bat|cmd)$/i.test(path);
}
