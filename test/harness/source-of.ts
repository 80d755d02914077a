/** A source that hands over so many bytes at a time. */
export function sourceOf(bytes: string | Uint8Array, step: number): { read(buffer: Uint8Array): number } {
  let rest = Buffer.from(bytes);
  return {
    read(buffer): number {
      const length = rest.copy(buffer, 0, 0, step);
      rest = rest.subarray(length);
      return length;
    },
  };
}
