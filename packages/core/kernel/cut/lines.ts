// Selects fields, characters or bytes from each line in the input buffer, for `cccut -f`, `-c` and `-b`.
//
// The selection is given as a list of steps, each of which skips or picks a number of units. The output delimiter is
// written after every picked step, and the last one in a line is then dropped. For example, `-d: -f1,4-5` is "pick 1,
// skip 2, pick 2". Each step clears that many bits from the mask of delimiters, and ends at the last bit it clears:
//
//   input           a : b b : c : d d : e : f    output so far
//   delimiters      . 1 . . 1 . 1 . . 1 . 1 .
//   after pick 1    . . . . 1 . 1 . . 1 . 1 .    a:
//   after skip 2    . . . . . . . . . 1 . 1 .    a:
//   after pick 2    . . . . . . . . . . . . .    a:dd:e:
//
// Lines are cut in place: the output starts before the input buffer and overwrites input that has already been read, so
// there is room for a line of any length. The JavaScript caller starts the output far enough back that it always stays
// at least SLACK bytes behind the read position.

import { copy, lowBits } from '../scan/bytes';
import { findLineEnds } from '../scan/line-ends';
import { LINE_ENDS, OUTPUT_DELIMITER, STEP_SIZE, STEPS, WINDOW } from '../scan/memory';
import { BLOCK, equalMask } from '../vectors';
import { skipCharacters } from './characters';

/**
 * The layout of an entry in the STEPS table, as byte offsets: how many units the step covers, and whether to pick them.
 */
const COUNT: usize = 0;
const IS_PICKED: usize = 4;

/**
 * Cuts fields from each line in the first `to` bytes of the input buffer, and writes them at the address `output`.
 * `steps` is the number of entries in the STEPS table. Returns the address at which the output ends.
 */
export function cutFields(
  to: usize,
  output: usize,
  steps: usize,
  outDelimiterLength: usize,
  terminator: u8,
  delimiter: u8,
  onlyDelimited: bool,
): usize {
  const delimiters = i8x16.splat(delimiter);
  const stepsEnd = STEPS + steps * STEP_SIZE;
  const keepsDelimiter = outDelimiterLength === 1 && load<u8>(OUTPUT_DELIMITER) === delimiter;
  let out = output;
  for (let start = WINDOW; start < WINDOW + to; ) {
    const lines = findLineEnds(start - WINDOW, to, terminator);
    for (let line: usize = 0; line < lines; line++) {
      const end = WINDOW + load<u32>(line << 2, LINE_ENDS);
      out = inline.always(
        cutLineAtDelimiters(
          start,
          end,
          out,
          stepsEnd,
          outDelimiterLength,
          terminator,
          delimiters,
          onlyDelimited,
          keepsDelimiter,
        ),
      );
      start = end + 1;
    }
  }
  return out;
}

/**
 * Cuts characters from each line in the first `to` bytes of the input buffer, and writes them at the address `output`.
 * If `utf8` is false, each byte is a character. Returns the address at which the output ends.
 */
export function cutCharacters(
  to: usize,
  output: usize,
  steps: usize,
  outDelimiterLength: usize,
  terminator: u8,
  utf8: bool,
): usize {
  const stepsEnd = STEPS + steps * STEP_SIZE;
  let out = output;
  for (let start = WINDOW; start < WINDOW + to; ) {
    const lines = findLineEnds(start - WINDOW, to, terminator);
    for (let line: usize = 0; line < lines; line++) {
      const end = WINDOW + load<u32>(line << 2, LINE_ENDS);
      out = inline.always(pickCharacters(start, end, out, stepsEnd, outDelimiterLength, utf8));
      store<u8>(out++, terminator);
      start = end + 1;
    }
  }
  return out;
}

function pickCharacters(
  start: usize,
  end: usize,
  output: usize,
  stepsEnd: usize,
  outDelimiterLength: usize,
  utf8: bool,
): usize {
  let out = output;
  let at = start;
  for (let step = STEPS; step < stepsEnd && at < end; step += STEP_SIZE) {
    const count = load<usize>(step, COUNT);
    const stop = utf8 ? inline.always(skipCharacters(at, end, count)) : min(at + count, end);
    if (load<bool>(step, IS_PICKED))
      out = inline.always(writeOutputDelimiter(inline.always(copy(at, stop, out)), outDelimiterLength));
    at = stop;
  }
  return max(output, out - outDelimiterLength);
}

// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: This hot loop needs its state in local variables.
function cutLineAtDelimiters(
  start: usize,
  end: usize,
  output: usize,
  stepsEnd: usize,
  outDelimiterLength: usize,
  terminator: u8,
  delimiters: v128,
  onlyDelimited: bool,
  keepsDelimiter: bool,
): usize {
  // Find the line's first delimiter. `unvisited` is the mask of the delimiters not yet passed in the 64 bytes at
  // `block`. A line without a delimiter is copied whole, or dropped with -s.
  let block = start;
  let unvisited = inline.always(delimitersIn(block, end, delimiters));
  while (unvisited === 0) {
    block += BLOCK;
    if (block >= end)
      return onlyDelimited ? output : inline.always(endLine(inline.always(copy(start, end, output)), terminator));
    unvisited = inline.always(delimitersIn(block, end, delimiters));
  }

  let out = output;
  let at = start;
  for (let step = STEPS; step < stepsEnd && at <= end; step += STEP_SIZE) {
    let left = load<usize>(step, COUNT);
    let stop = end;
    while (true) {
      if (<usize>popcnt(unvisited) >= left) {
        while (--left > 0) unvisited &= unvisited - 1;
        stop = block + <usize>ctz(unvisited);
        unvisited &= unvisited - 1;
        break;
      }
      // Let the step run to the end of the line if this is the line's last 64-byte block, or if too few bytes remain to
      // hold `left` more fields. The second test saves scanning the rest of the line for an open range such as `3-`.
      if (block + max(left, BLOCK) > end) break;
      left -= <usize>popcnt(unvisited);
      block += BLOCK;
      unvisited = inline.always(delimitersIn(block, end, delimiters));
    }
    if (load<bool>(step, IS_PICKED)) {
      out =
        keepsDelimiter || load<usize>(step, COUNT) === 1
          ? inline.always(copy(at, stop, out))
          : inline.always(copyReplacingDelimiters(at, stop, out, delimiters, outDelimiterLength));
      out = inline.always(writeOutputDelimiter(out, outDelimiterLength));
    }
    at = stop + 1;
  }
  return inline.always(endLine(max(output, out - outDelimiterLength), terminator));
}

function delimitersIn(block: usize, end: usize, delimiters: v128): u64 {
  return inline.always(equalMask(block, delimiters)) & inline.always(lowBits(end - block));
}

/** Copies the fields from `start` to `end`, replacing each delimiter between them with the output delimiter. */
function copyReplacingDelimiters(
  start: usize,
  end: usize,
  output: usize,
  delimiters: v128,
  outDelimiterLength: usize,
): usize {
  let out = output;
  let at = start;
  for (let block = start; block < end; block += BLOCK) {
    for (
      let unvisited = inline.always(delimitersIn(block, end, delimiters));
      unvisited !== 0;
      unvisited &= unvisited - 1
    ) {
      const stop = block + <usize>ctz(unvisited);
      out = inline.always(writeOutputDelimiter(inline.always(copy(at, stop, out)), outDelimiterLength));
      at = stop + 1;
    }
  }
  return inline.always(copy(at, end, out));
}

function writeOutputDelimiter(out: usize, outDelimiterLength: usize): usize {
  v128.store(out, v128.load(OUTPUT_DELIMITER));
  return out + outDelimiterLength;
}

function endLine(out: usize, terminator: u8): usize {
  store<u8>(out, terminator);
  return out + 1;
}
