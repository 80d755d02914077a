import { SLACK, WINDOW } from '../scan/memory';

const TAB: u8 = 0x09;
const SPACE: u8 = 0x20;

/**
 * Replaces each run of blanks in the first `to` bytes of the input buffer with one tab, for `cccut -w`, and returns the
 * new length. With `trims`, blanks at the start or end of a line are removed instead. With `_` for a space, `_a__b`
 * becomes `\ta\tb`, or `a\tb` with `trims`.
 *
 * The output is built SLACK bytes before the input and moved back at the end, so that storing a whole 16-byte vector
 * never overwrites unread input.
 */
export function squeezeBlanks(to: usize, terminator: u8, utf8: bool, trims: bool): usize {
  const output = WINDOW - SLACK;
  const end = WINDOW + to;
  let out = output;
  // Put a line terminator before the output, so that leading blanks are trimmed on the first line as on any other.
  store<u8>(output - 1, terminator);
  for (let at = WINDOW; at < end; ) {
    const bytes = v128.load(at);
    v128.store(out, bytes);
    const plain = min(<usize>ctz(i8x16.bitmask(blankCandidatesIn(bytes)) | 0x8000), end - at - 1);
    const start = at + plain;
    out += plain;
    at = inline.always(skipBlanks(start, end, utf8));
    if (at === start) {
      at++;
      out++;
    } else if (!trims || !(load<u8>(out - 1) === terminator || at === end || load<u8>(at) === terminator)) {
      store<u8>(out++, TAB);
    } else if (at === end) {
      // An unterminated last line that has only blanks would vanish when trimmed, so give the line a terminator.
      store<u8>(out++, terminator);
    }
  }
  memory.copy(WINDOW, output, out - output);
  return out - output;
}

/** Marks the bytes that could start a blank: tab, space, and 0xE1 to 0xE3, the lead bytes of Unicode's blanks. */
function blankCandidatesIn(bytes: v128): v128 {
  const narrow = v128.or(i8x16.eq(bytes, i8x16.splat(TAB)), i8x16.eq(bytes, i8x16.splat(SPACE)));
  return v128.or(narrow, i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(<i8>0xe1)), i8x16.splat(3)));
}

function skipBlanks(start: usize, end: usize, utf8: bool): usize {
  let at = start;
  while (at < end) {
    const byte = load<u8>(at);
    if (byte === SPACE || byte === TAB) at++;
    else if (byte > 0xe0 && utf8 && at + 3 <= end && isWideBlank(bswap(load<u32>(at)) >> 8)) at += 3;
    else break;
  }
  return at;
}

/**
 * Returns whether three UTF-8 bytes, packed big-endian, encode a Unicode blank: U+1680, U+205F, U+3000, or U+2000 to
 * U+200A except the no-break space U+2007.
 */
function isWideBlank(bytes: u32): bool {
  if (bytes - 0xe28080 <= 0x0a) return bytes !== 0xe28087;
  return bytes === 0xe19a80 || bytes === 0xe2819f || bytes === 0xe38080;
}
