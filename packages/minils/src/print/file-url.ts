import { type ByteString, toBytes } from '@tools/core/bytes';
import { type Platform, withoutLongPathPrefix, withSlashes } from '@tools/core/path';

/** The URL of an absolute path. On Windows a host would mean a share, so only a share has one. */
export function fileUrl(path: ByteString, host: string, platform: Platform): string {
  if (platform !== 'win32') return `file://${host}${path.startsWith('/') ? '' : '/'}${percentEncode(path)}`;
  const slashed = withSlashes(withoutLongPathPrefix(path, platform), platform);
  const drive = /^[a-z]:/i.exec(slashed)?.[0];
  return drive ? `file:///${drive}${percentEncode(slashed.slice(drive.length))}` : `file:${percentEncode(slashed)}`;
}

function percentEncode(path: ByteString): string {
  return path.replace(/[^\w~./-]/g, (byte) => toBytes(`%${byte.charCodeAt(0).toString(16).padStart(2, '0')}`));
}
