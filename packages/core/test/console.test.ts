import { Writable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConsoleWriter } from '../src/io/console.ts';

function shownFor(bytes, step) {
  const pieces = [];
  const write = (text, _, done) => done(void pieces.push(text));
  const writer = new ConsoleWriter(new Writable({ decodeStrings: false, write }));
  for (let start = 0; start < bytes.length; start += step) writer.write(bytes.subarray(start, start + step));
  writer.end();
  return pieces;
}

test('a console gets whole characters however the blocks are cut', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.integer({ min: 1, max: 5 }), (text, step) => {
      const pieces = shownFor(Buffer.from(text), step);
      expect(pieces.join('')).toBe(text);
      expect(pieces.filter((piece) => /\p{Cs}/u.test(piece))).toEqual([]);
    }),
  );
});

test('a character that is never finished still shows', () => {
  expect(shownFor(Buffer.from([0x61, 0xe6, 0x97]), 1)).toEqual(['a', '\ufffd']);
});

test('a failed write is thrown', () => {
  const writer = new ConsoleWriter(new Writable({ write: (_text, _encoding, done) => done(new Error('gone')) }));
  expect(() => writer.write(Buffer.from('a'))).toThrow('gone');
});
