/** Recognises Windows programs and batch files by their file name extensions. */
import { type ByteString, toBytes } from '@tools/core/bytes';

/**
 * The extensions of Windows programs, in the order that cmd.exe tries them. Other PATHEXT entries, such as `.js`, are
 * left out because Windows opens those files with another program instead of running them.
 */
const PROGRAM_EXTENSIONS = ['.com', '.exe', '.bat', '.cmd'];

/** Returns true if the path ends in `.com`, `.exe`, `.bat` or `.cmd`, ignoring case. */
export function hasProgramExtension(path: ByteString): boolean {
  return PROGRAM_EXTENSIONS.includes(path.slice(-4).toLowerCase());
}

/** Returns the file names to try for a command on Windows: `npm` gives `npm.com`, `npm.exe`, `npm.bat`, `npm.cmd`. */
export function programNames(command: ByteString): ByteString[] {
  return hasProgramExtension(command)
    ? [command]
    : PROGRAM_EXTENSIONS.map((extension) => command.concat(toBytes(extension)));
}

/** Returns true for a `.bat` or `.cmd` file, which can only be run through cmd.exe. */
export function isBatchFile(path: ByteString): boolean {
  return /\.(?:bat|cmd)$/i.test(path);
}
