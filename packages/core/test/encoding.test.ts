import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkedSource } from '#harness';
import { parseEncoding } from '../src/cli/index.ts';
import { decodeSource, readChunks, watchEncoding } from '../src/io/index.ts';

function decode(hex, label) {
  const source = decodeSource(chunkedSource(Buffer.from(hex, 'hex'), 1), parseEncoding(label));
  return Buffer.concat(Array.from(readChunks(source), (chunk) => Buffer.from(chunk))).toString();
}

function detect(bytes) {
  const names = [];
  watchEncoding(chunkedSource(bytes, bytes.length), ({ name }) => names.push(name)).read(Buffer.alloc(8192));
  return names[0];
}

// Each row has an encoding name, the bytes that `iconv` produces for the text (in hex), and the text.
test.each([
  ['euc-kr', '8c63b9e6', '똠방'],
  ['CP949', 'c7d18c63', '한똠'],
  ['big5', 'adbbb4e49def', '香港嘅'],
  ['gbk', 'd6d09439fc36', '中😀'],
  ['iso-8859-16', 'aafe', 'Șț'],
  ['cp932', '8740fbfc', '①髙'],
  ['Shift-JIS', '93fa967b', '日本'],
  ['eucjp', 'c6fccbdc', '日本'],
  ['ISO-2022-JP', '1b2442467c4b5c1b2842', '日本'],
  ['utf16le', 'e9003dd800de', 'é😀'],
  ['UTF_16BE', '00e9d83dde00', 'é😀'],
  ['cp1252', '8093', '€“'],
  ['win1251', 'c6ff', 'Жя'],
  ['latin9', 'a4bd', '€œ'],
  ['macroman', '8ea0', 'é†'],
  ['cp437', '82ce', 'é╬'],
  ['IBM850', '9be1', 'øß'],
  ['852', '88fd', 'łř'],
  ['cp866', '86ef', 'Жя'],
  ['cp858', 'd5', '€'],
])('%s decodes %s', (label, hex, text) => expect(decode(hex, label)).toBe(text));

test.each([
  ['latin1', 'efbbbfc3a9'],
  ['cp932', 'fffee900'],
  ['utf-16le', 'feff00e9'],
  ['utf-16', 'efbbbfc3a9'],
])('a byte order mark overrides %s', (label, hex) => expect(decode(hex, label)).toBe('é'));

test.each([
  ['cp949', 'b0', 'euc-kr'],
  ['utf8', 'e9', 'utf-8'],
  ['cp857', 'd5', 'cp857'],
  ['latin1', 'efbbbfe9', 'utf-8'],
])('%s refuses %s', (label, hex, name) => expect(() => decode(hex, label)).toThrow(`the text is not valid ${name}`));

// Each row has an encoding and, in hex, its bytes for `日本`, for a newline, and for an invalid sequence.
test.each([
  ['utf-8', 'e697a5e69cac', '0a', 'e697ff'],
  ['utf-16le', 'e5652c67', '0a00', '3dd84100'],
  ['shift_jis', '93fa967b', '0a', '93ff'],
  ['gb18030', 'c8d5b1be', '0a', '813081ff'],
  ['iso-2022-jp', '1b2442467c4b5c1b2842', '0a', '80'],
])('%s gives all the text before an invalid byte, and its position', (label, word, lineEnd, invalid) => {
  fc.assert(
    fc.property(fc.nat(20), fc.integer({ min: 1, max: 60 }), (lines, step) => {
      const valid = (word + lineEnd).repeat(lines + 1);
      const source = decodeSource(
        chunkedSource(Buffer.from(valid + invalid + word, 'hex'), step),
        parseEncoding(label),
      );
      let text = '';
      expect(() => {
        for (const chunk of readChunks(source)) text += chunk;
      }).toThrow(`the text is not valid ${label} in line ${lines + 2}, at byte offset ${valid.length / 2}`);
      expect(text).toBe('日本\n'.repeat(lines + 1));
    }),
  );
});

test.each(['', 'cp999', 'constructor', 'iso-2022-kr'])('%j is not a known encoding', (label) => {
  expect(() => parseEncoding(label)).toThrow('is not a known encoding');
});

test.each(
  ['hi\n', 'один два\r\n', 'नाम,शहर\n', '\uf0b7 item one\n', '日本語のテキスト\n', 'a,b😀\n'.repeat(2000)].map(
    (text) => [text.slice(0, 4), text],
  ),
)('UTF-16 without a byte order mark is detected: %j', (_, text) => {
  expect(detect(Buffer.from(text, 'utf16le'))).toBe('utf-16le');
  expect(detect(Buffer.from(text, 'utf16le').swap16())).toBe('utf-16be');
});

test.each(['1\x002\x003\x004\x00', 'a file\0and a \0third\0', 'one\ntwo\0\nthree\n', '\x7fELF\x02\x01\0\0\0\0 \0'])(
  '%j is not mistaken for UTF-16',
  (text) => expect(detect(Buffer.from(text))).toBeUndefined(),
);

test('UTF-32 without a byte order mark is detected', () => {
  const bytes = Buffer.from('a\0\0\0,\0\0\0b\0\0\0\n\0\0\0');
  expect([detect(bytes), detect(Buffer.from(bytes).swap32())]).toEqual(['utf-32le', 'utf-32be']);
});
