/** Returns an input source that yields `bytes` at most `step` bytes per read, to test handling of chunk boundaries. */
export function chunkedSource(bytes: string | Uint8Array, step: number): { read(buffer: Uint8Array): number } {
  let rest = Buffer.from(bytes);
  return {
    read(buffer): number {
      const length = rest.copy(buffer, 0, 0, step);
      rest = rest.subarray(length);
      return length;
    },
  };
}
