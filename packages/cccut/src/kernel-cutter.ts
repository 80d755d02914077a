import type { CutKernel } from './cut-buffer.ts';
import { isPlainByte } from './delimiter.ts';
import type { Settings } from './settings.ts';
import type { Span } from './spans.ts';

/**
 * Cuts the first bytes of the kernel's window, which it overwrites, and returns the output. Undefined if it has left them
 * to the plain way.
 */
export type KernelCutter = (length: number) => Uint8Array | undefined;

export function kernelCutter(settings: Settings, kernel: CutKernel): KernelCutter {
  const { unit, delimiter, outputDelimiter, onlyDelimited, utf8 } = settings;
  const steps = toSteps(settings.spans);
  const gapLength = outputDelimiter.length;
  const isSupported = unit !== 'unsplit-bytes' && isPlainByte(delimiter, utf8);
  const fits = steps.length <= kernel.MAX_STEPS.value && gapLength <= kernel.MAX_OUTPUT_DELIMITER.value;
  if (!isSupported || !fits) return () => undefined;

  new Uint32Array(kernel.memory.buffer, kernel.STEPS.value).set(steps.flat());
  Buffer.from(kernel.memory.buffer).write(outputDelimiter, kernel.OUTPUT_DELIMITER.value, 'latin1');
  const terminator = settings.lineEnd.charCodeAt(0);
  // At worst every byte brings an output delimiter: in its place if it ends a field, and otherwise after it.
  const growthPerByte = unit === 'fields' ? gapLength - 1 : gapLength;

  return (length) => {
    const start = kernel.WINDOW.value - kernel.SLACK.value - length * growthPerByte;
    if (start < kernel.HEADROOM.value) return undefined;
    const end =
      unit === 'fields'
        ? kernel.cutFields(length, start, steps.length, gapLength, terminator, delimiter.charCodeAt(0), onlyDelimited)
        : kernel.cutCharacters(length, start, steps.length, gapLength, terminator, unit === 'characters');
    return new Uint8Array(kernel.memory.buffer, start, end - start);
  };
}

type Step = [count: number, isPicked: 0 | 1];

/** The way along a line: skip so many, pick so many, and so on. */
function toSteps(spans: readonly Span[]): Step[] {
  return spans
    .flatMap(({ start, end }, index): Step[] => [
      [start - (spans[index - 1]?.end ?? 0), 0],
      [end - start, 1],
    ])
    .filter(([count]) => count > 0);
}
