import { attempt, catching } from './errors.ts';

/**
 * Instantiates a base64-encoded WebAssembly module and returns its exports. Returns undefined if the runtime lacks
 * WebAssembly or SIMD support, or cannot allocate the module's memory.
 */
export function instantiate<Exports>(binary: string): Exports | undefined {
  if (typeof WebAssembly === 'undefined') return undefined;
  const create = (): WebAssembly.Instance =>
    new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(binary, 'base64')));
  return attempt(() => catching(WebAssembly.CompileError, create))?.exports as Exports | undefined;
}
