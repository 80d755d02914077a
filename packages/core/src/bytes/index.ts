/**
 * File names, arguments and file contents are bytes that need not be valid UTF-8. The tools store them in strings, one
 * byte per character, with the branded type `ByteString`, so that the compiler catches any mix-up of bytes and text.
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
