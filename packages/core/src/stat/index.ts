/**
 * File metadata: `FileInfo`, mode bits, user and group names, and the JSON record that the tools print for a file. Only
 * the exports listed in core's README are public. The rest are internal to the tools and may change.
 */
export {
  exists,
  type FileInfo,
  fileIdentity,
  isDevice,
  readLink,
  realPath,
  sameFileTest,
  splitDevice,
  statDescriptor,
  statIfPresent,
  statPath,
  statTargetOrLink,
  statTypeAndSize,
  type TimeField,
  typeOfPath,
} from './file-info.ts';
export { fileRecord } from './file-record.ts';
export {
  type FileType,
  formatMode,
  formatOctal,
  PERMISSION_BITS,
  SETGID,
  SETUID,
  STICKY,
  TYPE_LETTERS,
} from './mode.ts';
export { type Mount, readMounts } from './mounts.ts';
export { Accounts, createOwners, type Owners } from './owners.ts';
export { type PackedInfos, packInfos, unpackInfo } from './packed-infos.ts';
export { findProgram } from './programs.ts';
