export const INVALID: i32 = -1;

/**
 * Returns the length in bytes of the UTF-8 sequence that starts with the non-ASCII byte `lead`, by counting its leading
 * 1 bits. As in glibc, a sequence can have up to six bytes.
 */
export function sequenceLength(lead: u32): u32 {
  return clz<u32>(~lead << 24);
}

/**
 * Decodes the UTF-8 sequence at address `at`, whose first byte must not be ASCII. Returns its code point, or INVALID if
 * the sequence is malformed, overlong or a surrogate.
 */
export function decode(at: usize): i32 {
  const lead: u32 = load<u8>(at);
  if (lead < 0xc2 || lead > 0xfd) return INVALID;
  const length = sequenceLength(lead);
  let codePoint = lead & (0x7f >> length);
  for (let offset: u32 = 1; offset < length; offset++) {
    const byte: u32 = load<u8>(at + offset);
    if ((byte & 0xc0) !== 0x80) return INVALID;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isOverlong = codePoint >> (5 * length - 4) === 0;
  const isSurrogate = codePoint >> 11 === 0x1b;
  return isOverlong || isSurrogate ? INVALID : codePoint;
}
