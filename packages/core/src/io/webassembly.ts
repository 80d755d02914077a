import { attempt, catching } from './errors.ts';

/** The exports of a kernel given in base64. Undefined without WebAssembly, its SIMD, or the memory for it. */
export function instantiate<Exports>(binary: string): Exports | undefined {
  if (typeof WebAssembly === 'undefined') return undefined;
  const create = (): WebAssembly.Instance =>
    new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(binary, 'base64')));
  return attempt(() => catching(WebAssembly.CompileError, create))?.exports as Exports | undefined;
}
