// Cuts the window's lines in place. The output starts before the window and overwrites input that has been read, so it
// never runs out of room, however long a line is. The host starts it far enough back to stay SLACK bytes behind.
// Each picked piece is followed by a gap, which is the output delimiter, and a line's last gap is taken back.

import { copy, lowBits } from '../scan/bytes';
import { findLineEnds } from '../scan/line-ends';
import { LINE_ENDS, OUTPUT_DELIMITER, STEP_SIZE, STEPS, WINDOW } from '../scan/memory';
import { BLOCK, equalMask } from '../vectors';
import { skipCharacters } from './characters';

const COUNT: usize = 0;
const IS_PICKED: usize = 4;

/** Returns the address at which the output ends. */
export function cutFields(
  to: usize,
  output: usize,
  steps: usize,
  gapLength: usize,
  terminator: u8,
  delimiter: u8,
  onlyDelimited: bool,
): usize {
  const delimiters = i8x16.splat(delimiter);
  const pastSteps = STEPS + steps * STEP_SIZE;
  const keepsDelimiter = gapLength === 1 && load<u8>(OUTPUT_DELIMITER) === delimiter;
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
          pastSteps,
          gapLength,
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

/** Without UTF-8, each byte is a character. Returns the address at which the output ends. */
export function cutCharacters(
  to: usize,
  output: usize,
  steps: usize,
  gapLength: usize,
  terminator: u8,
  utf8: bool,
): usize {
  const pastSteps = STEPS + steps * STEP_SIZE;
  let out = output;
  for (let start = WINDOW; start < WINDOW + to; ) {
    const lines = findLineEnds(start - WINDOW, to, terminator);
    for (let line: usize = 0; line < lines; line++) {
      const end = WINDOW + load<u32>(line << 2, LINE_ENDS);
      out = inline.always(pickCharacters(start, end, out, pastSteps, gapLength, utf8));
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
  pastSteps: usize,
  gapLength: usize,
  utf8: bool,
): usize {
  let out = output;
  let at = start;
  for (let step = STEPS; step < pastSteps && at < end; step += STEP_SIZE) {
    const count = load<usize>(step, COUNT);
    const stop = utf8 ? inline.always(skipCharacters(at, end, count)) : min(at + count, end);
    if (load<bool>(step, IS_PICKED)) out = inline.always(writeGap(inline.always(copy(at, stop, out)), gapLength));
    at = stop;
  }
  return max(output, out - gapLength);
}

// biome-ignore lint/complexity/noExcessiveCognitiveComplexity: It runs for every line, and keeps its place in locals that a helper could not share.
function cutLineAtDelimiters(
  start: usize,
  end: usize,
  output: usize,
  pastSteps: usize,
  gapLength: usize,
  terminator: u8,
  delimiters: v128,
  onlyDelimited: bool,
  keepsDelimiter: bool,
): usize {
  // The delimiters that are yet to be passed, in the block that the search has reached.
  let block = start;
  let ahead = inline.always(delimitersIn(block, end, delimiters));
  while (ahead === 0) {
    block += BLOCK;
    if (block >= end)
      return onlyDelimited ? output : inline.always(endLine(inline.always(copy(start, end, output)), terminator));
    ahead = inline.always(delimitersIn(block, end, delimiters));
  }

  let out = output;
  let at = start;
  for (let step = STEPS; step < pastSteps && at <= end; step += STEP_SIZE) {
    let left = load<usize>(step, COUNT);
    let stop = end;
    while (true) {
      if (<usize>popcnt(ahead) >= left) {
        while (--left > 0) ahead &= ahead - 1;
        stop = block + <usize>ctz(ahead);
        ahead &= ahead - 1;
        break;
      }
      // A count that the line has too few bytes for, as that of an open range, needs no search.
      if (block + max(left, BLOCK) > end) break;
      left -= <usize>popcnt(ahead);
      block += BLOCK;
      ahead = inline.always(delimitersIn(block, end, delimiters));
    }
    if (load<bool>(step, IS_PICKED)) {
      out =
        keepsDelimiter || load<usize>(step, COUNT) === 1
          ? inline.always(copy(at, stop, out))
          : inline.always(copyWithGaps(at, stop, out, delimiters, gapLength));
      out = inline.always(writeGap(out, gapLength));
    }
    at = stop + 1;
  }
  return inline.always(endLine(max(output, out - gapLength), terminator));
}

function delimitersIn(block: usize, end: usize, delimiters: v128): u64 {
  return inline.always(equalMask(block, delimiters)) & inline.always(lowBits(end - block));
}

/** Copies fields, with a gap for each delimiter between them. */
function copyWithGaps(start: usize, end: usize, output: usize, delimiters: v128, gapLength: usize): usize {
  let out = output;
  let at = start;
  for (let block = start; block < end; block += BLOCK) {
    for (let ahead = inline.always(delimitersIn(block, end, delimiters)); ahead !== 0; ahead &= ahead - 1) {
      const stop = block + <usize>ctz(ahead);
      out = inline.always(writeGap(inline.always(copy(at, stop, out)), gapLength));
      at = stop + 1;
    }
  }
  return inline.always(copy(at, end, out));
}

function writeGap(out: usize, gapLength: usize): usize {
  v128.store(out, v128.load(OUTPUT_DELIMITER));
  return out + gapLength;
}

function endLine(out: usize, terminator: u8): usize {
  store<u8>(out, terminator);
  return out + 1;
}
