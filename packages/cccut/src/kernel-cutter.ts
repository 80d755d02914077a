import type { CutKernel } from './cut-buffer.ts';
import { isPlainByte } from './delimiter.ts';
import type { Settings } from './settings.ts';
import type { Span } from './spans.ts';

/**
 * Cuts the first `length` bytes of the WebAssembly kernel's input buffer, overwriting them, and returns the output.
 * Returns undefined if the kernel cannot handle the block, which the caller must then cut in JavaScript.
 */
export type KernelCutter = (length: number) => Uint8Array | undefined;

export function kernelCutter(settings: Settings, kernel: CutKernel): KernelCutter {
  const { unit, delimiter, outputDelimiter, onlyDelimited, utf8 } = settings;
  const steps = toSteps(settings.spans);
  const outDelimiterLength = outputDelimiter.length;
  const isSupported = unit !== 'unsplit-bytes' && isPlainByte(delimiter, utf8);
  const fits = steps.length <= kernel.MAX_STEPS.value && outDelimiterLength <= kernel.MAX_OUTPUT_DELIMITER.value;
  if (!isSupported || !fits) return () => undefined;

  new Uint32Array(kernel.memory.buffer, kernel.STEPS.value).set(steps.flat());
  Buffer.from(kernel.memory.buffer).write(outputDelimiter, kernel.OUTPUT_DELIMITER.value, 'latin1');
  const terminator = settings.lineEnd.charCodeAt(0);
  // The most bytes by which the output can outgrow the input, per input byte. With -f, the worst case is a line of only
  // delimiters, each replaced by the output delimiter. With -b and -c, it is an output delimiter after every byte.
  const growthPerByte = unit === 'fields' ? outDelimiterLength - 1 : outDelimiterLength;

  return (length) => {
    const start = kernel.WINDOW.value - kernel.SLACK.value - length * growthPerByte;
    if (start < kernel.HEADROOM.value) return undefined;
    const end =
      unit === 'fields'
        ? kernel.cutFields(
            length,
            start,
            steps.length,
            outDelimiterLength,
            terminator,
            delimiter.charCodeAt(0),
            onlyDelimited,
          )
        : kernel.cutCharacters(length, start, steps.length, outDelimiterLength, terminator, unit === 'characters');
    return new Uint8Array(kernel.memory.buffer, start, end - start);
  };
}

type Step = [count: number, isPicked: 0 | 1];

/** Converts spans to the kernel's list of skip and pick steps: `-f1,4-5` gives pick 1, skip 2, pick 2. */
function toSteps(spans: readonly Span[]): Step[] {
  return spans
    .flatMap(({ start, end }, index): Step[] => [
      [start - (spans[index - 1]?.end ?? 0), 0],
      [end - start, 1],
    ])
    .filter(([count]) => count > 0);
}
