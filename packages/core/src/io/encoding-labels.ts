/** Looks up the encoding that a user names with `--encoding`. The decoding tables are loaded on first use. */
import type { Decoder, NamedEncoding } from './decoding.ts';
import { catching } from './errors.ts';

type CodePages = Readonly<Record<string, { chars?: string } | undefined>>;

/**
 * Maps common encoding names, in lower case and without punctuation, to labels of the WHATWG Encoding Standard. For
 * example, `cp1252` becomes `windows-1252`. The last row normalises DOS code pages: `ibm850` becomes `cp850`.
 */
const ALIASES: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(?:utf8(?:sig|bom)?|(?:cp)?65001)$/, 'utf-8'],
  [/^(?:utf16|ucs2)(le|be)?$/, 'utf-16$1'],
  [/^(?:cp)?1200$/, 'utf-16le'],
  [/^(?:cp)?1201$/, 'utf-16be'],
  [/^(?:cp|win|windows|ms)?(125\d|874|949)$/, 'windows-$1'],
  [/^(?:(?:cp|win|windows|ms)?932|shiftjis|windows31j)$/, 'shift_jis'],
  [/^(?:cp|win|windows|ms)?936$/, 'gbk'],
  [/^(?:(?:cp|win|windows|ms)?950|big5hkscs)$/, 'big5'],
  [/^usascii$/, 'ascii'],
  [/^uhc$/, 'euc-kr'],
  [/^(euc|koi8)(jp|kr|r|u)$/, '$1-$2'],
  [/^iso8859(\d+)$/, 'iso-8859-$1'],
  [/^iso2022jp$/, 'iso-2022-jp'],
  [/^latin7$/, 'iso-8859-13'],
  [/^latin9$/, 'iso-8859-15'],
  [/^latin10$/, 'iso-8859-16'],
  [/^macroman$/, 'macintosh'],
  [/^maccyrillic$/, 'x-mac-cyrillic'],
  [/^(?:ibm|dos|oem)?(\d{3})$/, 'cp$1'],
];

/**
 * Returns the encoding with the given name, such as `latin1`, `Shift-JIS` or `cp850`, or undefined if it is unknown.
 */
export function findEncoding(label: string): NamedEncoding | undefined {
  const bare = label.toLowerCase().replace(/[-_ ]/g, '');
  const canonical = ALIASES.reduce((text, [alias, standard]) => text.replace(alias, standard), bare);
  return standardEncoding(label) ?? standardEncoding(canonical) ?? dosCodePage(canonical);
}

/**
 * Returns the encoding for a WHATWG label, or undefined if there is no such label. It uses @exodus/bytes because Node's
 * `TextDecoder` deviates from the standard and garbles Windows Korean and Big5-HKSCS.
 */
function standardEncoding(label: string): NamedEncoding | undefined {
  const { TextDecoder } = require('@exodus/bytes/encoding.js') as typeof import('@exodus/bytes/encoding.js');
  const name = catching(RangeError, () => new TextDecoder(label).encoding);
  return name === undefined ? undefined : { name, createDecoder: () => new TextDecoder(name, { fatal: true }) };
}

/**
 * Returns the encoding for a DOS code page such as `cp850`, or undefined if it is unknown. Only iconv-lite's
 * single-byte tables are bundled, because the whole library would nearly double the size of each package.
 */
function dosCodePage(name: string): NamedEncoding | undefined {
  if (!/^cp\d{3}$/.test(name)) return undefined;
  const pages: CodePages = {
    ...require('iconv-lite/encodings/sbcs-data.js'),
    ...require('iconv-lite/encodings/sbcs-data-generated.js'),
  };
  const table = pages[name]?.chars;
  if (table === undefined) return undefined;
  // Most tables have only 128 entries, for bytes 0x80 to 0xFF. Bytes below `firstByte` are ASCII.
  const firstByte = 256 - table.length;
  const decoder: Decoder = {
    decode(bytes) {
      const units = Buffer.allocUnsafe(bytes.length * 2);
      bytes.forEach((byte, index) => {
        units.writeUInt16LE(byte < firstByte ? byte : table.charCodeAt(byte - firstByte), index * 2);
      });
      const text = units.toString('utf16le');
      if (text.includes('\ufffd')) throw new TypeError('a byte that the code page leaves undefined');
      return text;
    },
  };
  return { name, createDecoder: () => decoder };
}
