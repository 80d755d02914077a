import { type ByteString, toBytes } from '@tools/core/bytes';
import { type Platform, withoutLongPathPrefix, withSlashes } from '@tools/core/path';

/**
 * Returns the `file://` URL of an absolute path. On Windows a host in the URL means a network share, so `host` is not
 * used there: `C:\a` gives `file:///C:/a`, and `\\server\share` gives `file://server/share`.
 */
export function fileUrl(path: ByteString, host: string, platform: Platform): string {
  if (platform !== 'win32') return `file://${host}${path.startsWith('/') ? '' : '/'}${percentEncode(path)}`;
  const slashed = withSlashes(withoutLongPathPrefix(path, platform), platform);
  const drive = /^[a-z]:/i.exec(slashed)?.[0];
  return drive ? `file:///${drive}${percentEncode(slashed.slice(drive.length))}` : `file:${percentEncode(slashed)}`;
}

function percentEncode(path: ByteString): string {
  return path.replace(/[^\w~./-]/g, (byte) => toBytes(`%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`));
}
