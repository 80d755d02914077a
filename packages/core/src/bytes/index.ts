/**
 * File names, arguments and file contents are bytes, which need not be UTF-8. They are held in strings, one byte to a
 * character, under a type of their own, so that the compiler refuses text where bytes belong and the reverse.
 */
export {
  type ByteString,
  b,
  byteOf,
  compareBytes,
  isAscii,
  isValidUtf8,
  lowerAscii,
  type Text,
  toBuffer,
  toBytes,
  toSharedBuffer,
  toText,
} from './byte-string.ts';
