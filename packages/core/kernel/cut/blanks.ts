import { SLACK, WINDOW } from '../scan/memory';

const TAB: u8 = 0x09;
const SPACE: u8 = 0x20;

/**
 * Turns each run of blanks in the window into one tab or, if it `trims`, into nothing at either end of a line. Returns the
 * length that is left. The copy is made SLACK bytes back, so that writing a whole vector spoils no input.
 */
export function squeezeBlanks(to: usize, terminator: u8, utf8: bool, trims: bool): usize {
  const output = WINDOW - SLACK;
  const end = WINDOW + to;
  let out = output;
  store<u8>(output - 1, terminator);
  for (let at = WINDOW; at < end; ) {
    const bytes = v128.load(at);
    v128.store(out, bytes);
    const plain = min(<usize>ctz(i8x16.bitmask(suspectsIn(bytes)) | 0x8000), end - at - 1);
    const start = at + plain;
    out += plain;
    at = inline.always(skipBlanks(start, end, utf8));
    if (at === start) {
      at++;
      out++;
    } else if (!trims || !(load<u8>(out - 1) === terminator || at === end || load<u8>(at) === terminator)) {
      store<u8>(out++, TAB);
    } else if (at === end) {
      // A last line without its end must not be trimmed away.
      store<u8>(out++, terminator);
    }
  }
  memory.copy(WINDOW, output, out - output);
  return out - output;
}

/** Tabs, spaces, and E1 to E3, with which the other blanks start. */
function suspectsIn(bytes: v128): v128 {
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

/** U+2000 to U+200A but for the no-break U+2007, U+1680, U+205F and U+3000. */
function isWideBlank(bytes: u32): bool {
  if (bytes - 0xe28080 <= 0x0a) return bytes !== 0xe28087;
  return bytes === 0xe19a80 || bytes === 0xe2819f || bytes === 0xe38080;
}
