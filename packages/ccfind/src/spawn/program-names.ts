/** The file names that a program can have on Windows. */
import { type ByteString, toBytes } from '@tools/core/bytes';

/** In the order in which cmd.exe tries them. The rest of PATHEXT are documents, which some other program opens. */
const PROGRAM_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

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
