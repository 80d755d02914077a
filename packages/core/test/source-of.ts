/** A source that hands over so many bytes at a time. */
export function sourceOf(bytes, step) {
  let rest = Buffer.from(bytes);
  return {
    read(buffer) {
      const length = rest.copy(buffer, 0, 0, step);
      rest = rest.subarray(length);
      return length;
    },
  };
}
