// The fast path of `cccut --csv`: selects fields from well-formed CSV rows. It stops before a row that is malformed,
// incomplete, wider than all earlier rows, or has a quote that may be literal text. cccut's JavaScript parser handles
// that row, so all error messages come from the parser.
//
// The code jumps from one "special" byte to the next: the input and output separators, quotes, CR, LF and NUL. A mask
// of them is computed for 64 bytes at a time. Here is one row cut with `-f2,3`, where `$` is the newline:
//
//   input       1 , " a , " " b " , " x " $
//   specials    . 1 1 . 1 1 1 . 1 1 1 . 1 1
//
//   field 1     1         Its first special byte is the separator. Not selected.
//   field 2     "a,""b"   Contains a separator and a doubled quote, so it is copied with its quotes.
//   field 3     "x"       Has no special byte between its quotes, so it is copied without them.
//
//   output      "a,""b",x$

import { copy, lowBits } from '../scan/bytes';
import { COLUMN_ORDER, HEADROOM, PICKED_COLUMNS, PICKED_FIELDS, SLACK, WINDOW } from '../scan/memory';
import { BLOCK, toMask } from '../vectors';

const NUL: u8 = 0x00;
const TAB: u8 = 0x09;
const LF: u8 = 0x0a;
const CR: u8 = 0x0d;
const SPACE: u8 = 0x20;
const QUOTE: u8 = 0x22;
const BAR: u8 = 0x7c;
/** Returned instead of an address when the kernel cannot handle a row and leaves it to the JavaScript parser. */
const UNHANDLED: usize = 0;
/**
 * An upper bound on output bytes per input byte. The worst cases are a one-byte field, which gains two quotes and a
 * separator, and a field made of quotes, each of which is doubled.
 */
const MAX_GROWTH: usize = 3;

let separator: u8 = 0;
let outputSeparator: u8 = 0;
/** The byte that ends an input row: LF, or NUL with -z. When it is LF, CR and CRLF also end a row. */
let terminator: u8 = 0;
let rowEnd: u16 = 0;
/** The number of fields in the widest input row so far. */
let width: usize = 0;
let outputWidth: usize = 0;
let onlyDelimited: bool = false;
let reorders: bool = false;

let end: usize = 0;
/** The address of the 64-byte block that `nextSpecial` is searching. */
let block: usize = 0;
/** A mask of the special bytes (separators, quotes, CR, LF, NUL) in `block` that have not been visited yet. */
let unvisited: u64 = 0;
let out: usize = 0;
let quotedLineEnds: u32 = 0;
/** The number of separators inside quoted fields in the current row. */
let quotedSeparators: u32 = 0;

/**
 * The results of the last `cutRows` call: the number of rows and of input lines that it consumed, and the address at
 * which its output ends. The output starts at the address HEADROOM.
 */
export let rowsCut: u32 = 0;
export let linesCut: u32 = 0;
export let rowsOutputEnd: usize = 0;

export function setCsvInput(separatorByte: u8, terminatorByte: u8, columns: usize): void {
  separator = separatorByte;
  terminator = terminatorByte;
  width = columns;
}

/**
 * Sets the output format. `rowEndBytes` is the row terminator: one byte, or two with the first in the low 8 bits
 * (0x0A0D for CRLF). `hasOrder` means that fields are written in the order given by the COLUMN_ORDER table.
 */
export function setCsvOutput(
  separatorByte: u8,
  rowEndBytes: u16,
  columns: usize,
  dropsUndelimited: bool,
  hasOrder: bool,
): void {
  outputSeparator = separatorByte;
  rowEnd = rowEndBytes;
  outputWidth = columns;
  onlyDelimited = dropsUndelimited;
  reorders = hasOrder;
}

/**
 * Cuts as many rows as possible between the offsets `from` and `to` of the input buffer. Returns the offset of the
 * first row that was not cut, or `to` if all were.
 */
export function cutRows(from: usize, to: usize): usize {
  let start = WINDOW + from;
  end = WINDOW + to;
  block = start - BLOCK;
  unvisited = 0;
  out = HEADROOM;
  quotedLineEnds = 0;
  rowsCut = 0;
  linesCut = 0;
  rowsOutputEnd = out;
  while (start < end && out + MAX_GROWTH * (end - start) + outputWidth + SLACK < WINDOW) {
    const next = inline.always(cutRow(start));
    if (next === UNHANDLED) break;
    start = next;
    rowsCut++;
    linesCut = rowsCut + quotedLineEnds;
    rowsOutputEnd = out;
  }
  return start - WINDOW;
}

/**
 * Cuts the row at `start`, and returns the address of the next row, or UNHANDLED. A separator is written after every
 * selected field, and the last separator is then overwritten with the row terminator.
 */
function cutRow(start: usize): usize {
  const output = out;
  let fields: usize = 0;
  let picked: usize = 0;
  let stop = start - 1;
  const lineEndsBefore = quotedLineEnds;
  quotedSeparators = 0;
  do {
    if (fields === width) return UNHANDLED;
    const isPicked = load<bool>(fields++, PICKED_COLUMNS);
    if (reorders) store<u32>(picked << 2, out, PICKED_FIELDS);
    stop = inline.always(cutField(stop + 1, isPicked));
    if (stop === UNHANDLED) return UNHANDLED;
    picked += <usize>isPicked;
  } while (load<u8>(stop) === separator);

  if (quotedSeparators > 0 && inline.always(mayHaveLiteralQuote(fields, lineEndsBefore))) return UNHANDLED;
  if (onlyDelimited && fields < 2) out = output;
  else if (stop === start) endRow(output);
  else if (!reorders) endRow(inline.always(padRow(output, picked)));
  else if (!reorderRow(output, picked)) return UNHANDLED;
  if (!inline.always(isCrlf(stop))) return stop + 1;
  return inline.always(nextSpecial()) + 1;
}

/**
 * Pads the output row at `output`, which has `picked` fields, with empty fields up to the output width. Returns the
 * address at which its last field ends. A single empty field is written as `""`, so the row is not a blank line.
 */
function padRow(output: usize, picked: usize): usize {
  if (outputWidth < 2 && out - output < 2) {
    store<u16>(output, ((<u16>QUOTE) << 8) | QUOTE);
    return output + 2;
  }
  const filled = out + outputWidth - picked;
  for (let at = out; at < filled; at += 16) v128.store(at, i8x16.splat(outputSeparator));
  return filled - 1;
}

/**
 * Reorders the fields of the output row at `output` as the COLUMN_ORDER table says, and ends the row. The new row is
 * built after the old one and then copied over it. Returns false if the output area is too small for both.
 */
function reorderRow(output: usize, picked: usize): bool {
  store<u32>(picked << 2, out, PICKED_FIELDS);
  let to = out;
  for (let column: usize = 0; column < outputWidth; column++) {
    const field = load<usize>(column << 2, COLUMN_ORDER);
    const start = field < picked ? load<usize>(field << 2, PICKED_FIELDS) : output;
    const stop = field < picked ? load<usize>(field << 2, PICKED_FIELDS + 4) - 1 : output;
    if (to + stop - start + SLACK >= WINDOW) return false;
    to = inline.always(copy(start, stop, to));
    store<u8>(to++, outputSeparator);
  }
  endRow(copy(out, to, output) - 1);
  return true;
}

function endRow(at: usize): void {
  store<u16>(at, rowEnd);
  out = at + 1 + <usize>(rowEnd > 0xff);
}

/**
 * Reads the field at `start`, and copies it to the output if `isPicked`. Returns the address of the separator or line
 * end after the field, or UNHANDLED.
 */
function cutField(start: usize, isPicked: bool): usize {
  const stop = inline.always(nextSpecial());
  if (stop === end) return UNHANDLED;
  if (inline.always(endsField(load<u8>(stop)))) {
    if (isPicked) inline.always(endField(inline.always(copy(start, stop, out))));
    return stop;
  }
  return load<u8>(start) === QUOTE ? inline.always(cutQuoted(start, isPicked)) : cutUnquoted(start, stop, isPicked);
}

/** Cuts a field that starts with a quote. The quotes around the field are kept only if its content needs them. */
function cutQuoted(start: usize, isPicked: bool): usize {
  let needsQuotes = false;
  let at = inline.always(nextSpecial());
  for (; at < end; at = inline.always(nextSpecial())) {
    const byte = load<u8>(at);
    if (byte === QUOTE) {
      // A quote inside the field must be followed directly by another quote, a separator or a line end.
      if (inline.always(nextSpecial()) !== ++at || at === end) return UNHANDLED;
      if (load<u8>(at) !== QUOTE) break;
    }
    quotedSeparators += <u32>(byte === separator);
    quotedLineEnds += <u32>inline.always(completesLine(at));
    if (inline.always(requiresQuotes(byte))) needsQuotes = true;
  }
  if (at === end || !inline.always(endsField(load<u8>(at)))) return UNHANDLED;
  const dropped = <usize>!needsQuotes;
  if (isPicked) inline.always(endField(inline.always(copy(start + dropped, at - dropped, out))));
  return at;
}

/**
 * Cuts an unquoted field that needs quotes in the output, because it contains a byte such as a quote or the output
 * separator: `5" nail` becomes `"5"" nail"`. `special` is the address of the first such byte.
 */
function cutUnquoted(start: usize, special: usize, isPicked: bool): usize {
  let stop = special;
  while (stop < end && !endsField(load<u8>(stop))) stop = nextSpecial();
  if (stop === end || hasQuoteAfterBlanks(start)) return UNHANDLED;
  if (isPicked) endField(copyInQuotes(start, stop, out));
  return stop;
}

function copyInQuotes(start: usize, stop: usize, output: usize): usize {
  let to = output;
  store<u8>(to++, QUOTE);
  for (let at = start; at < stop; at++) {
    const byte = load<u8>(at);
    store<u8>(to++, byte);
    if (byte === QUOTE) store<u8>(to++, QUOTE);
  }
  store<u8>(to++, QUOTE);
  return to;
}

function endField(at: usize): void {
  store<u8>(at, outputSeparator);
  out = at + 1;
}

/**
 * Returns whether quotes in the current row might be literal text, so that the JavaScript parser must decide. That
 * happens in files separated by tabs or bars, which often use no quoting. Their quotes are trusted only if the
 * resulting row is on one line and has as many fields as the table.
 */
function mayHaveLiteralQuote(fields: usize, lineEndsBefore: u32): bool {
  return (separator === TAB || separator === BAR) && (fields !== width || quotedLineEnds !== lineEndsBefore);
}

/** Returns whether the field at `start` begins with a quote after any blanks, like the second field of `a, "b, c"`. */
function hasQuoteAfterBlanks(start: usize): bool {
  let at = start;
  while (at < end && (load<u8>(at) === SPACE || load<u8>(at) === TAB)) at++;
  return load<u8>(at) === QUOTE;
}

/**
 * Returns whether a field that contains the byte `special` must be quoted in the output. Quotes, line ends, NUL and the
 * output separator require quotes. The input separator does not, if the output uses a different one.
 */
function requiresQuotes(special: u8): bool {
  return special !== separator || special === outputSeparator || special === NUL;
}

function endsField(byte: u8): bool {
  return byte === separator || inline.always(endsLine(byte));
}

function endsLine(byte: u8): bool {
  return byte === terminator || (byte === CR && terminator === LF);
}

/** Returns whether the byte at `at` is the last byte of a line end, so that CRLF is counted only once. */
function completesLine(at: usize): bool {
  return inline.always(endsLine(load<u8>(at))) && !inline.always(isCrlf(at));
}

function isCrlf(at: usize): bool {
  return load<u8>(at) === CR && load<u8>(at + 1) === LF && at + 1 < end;
}

/** Advances to the next separator, quote, CR, LF or NUL and returns its address, or `end` if there is none. */
function nextSpecial(): usize {
  while (unvisited === 0) {
    block += BLOCK;
    if (block >= end) return end;
    unvisited = specialsInBlock();
  }
  const at = block + <usize>ctz(unvisited);
  unvisited &= unvisited - 1;
  return at;
}

function specialsInBlock(): u64 {
  const a = inline.always(specialsIn(v128.load(block)));
  const b = inline.always(specialsIn(v128.load(block, 16)));
  const c = inline.always(specialsIn(v128.load(block, 32)));
  const d = inline.always(specialsIn(v128.load(block, 48)));
  return inline.always(toMask(a, b, c, d)) & inline.always(lowBits(end - block));
}

function specialsIn(bytes: v128): v128 {
  const separators = v128.or(i8x16.eq(bytes, i8x16.splat(separator)), i8x16.eq(bytes, i8x16.splat(outputSeparator)));
  const lineEnds = v128.or(i8x16.eq(bytes, i8x16.splat(LF)), i8x16.eq(bytes, i8x16.splat(CR)));
  const others = v128.or(i8x16.eq(bytes, i8x16.splat(QUOTE)), i8x16.eq(bytes, i8x16.splat(NUL)));
  return v128.or(v128.or(separators, lineEnds), others);
}
