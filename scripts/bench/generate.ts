/** Blocks of prose and CSV from a fixed seed. */
export const MIB: number = 2 ** 20;

/** Lowercase, like most words, and found three or four times each in The Art of War. */
export const RARE_WORDS = ['ambuscade', 'bulwark', 'divination'] as const;

const ENGLISH =
  `the the the of of and and to to a in is that it was for on with as be at by this had not are but from or
  have an they which one you were all we when there can been has more if will would about river morning window
  people because through between another important following government understand The It In London Monday 1984`.split(
    /\s+/,
  );
const RARE = ['café', 'naïve', '“quoted”', 'don’t', '—', 'Zoë', 'Ambuscade', 'Chapter 12', ...RARE_WORDS];
const MIXED =
  'привет короткая строка язык и в слово 日本語のテキスト、 文字列 ひらがな。 中文字符 数据 😀 🎉🎉 👍'.split(' ');

type Below = (bound: number) => number;

export function english(): Buffer {
  return prose(ENGLISH, RARE);
}

export function mixedScripts(): Buffer {
  return prose(MIXED, MIXED);
}

export function regularCsv(): Buffer {
  return block((below) => csvRow(below, 8));
}

/** One row in a thousand has 200 fields, and the rest two to six. */
export function raggedCsv(): Buffer {
  return block((below) => csvRow(below, below(1000) === 0 ? 200 : 2 + below(5)));
}

function prose(words: readonly string[], rare: readonly string[]): Buffer {
  return block((below) => {
    const word = (): string => pick(below, below(200) === 0 ? rare : words);
    return below(8) === 0 ? '' : Array.from({ length: 6 + below(12) }, word).join(' ');
  });
}

/** A tenth of the fields are quoted, for a comma or a quote. */
function csvRow(below: Below, width: number): string {
  const word = (): string => pick(below, ENGLISH);
  const field = (): string => {
    if (below(10) === 0) return below(4) === 0 ? `"${word()} ""${word()}"""` : `"${word()}, ${word()}"`;
    return below(3) === 0 ? String(below(1_000_000)) : `${word()} ${word()}`;
  };
  return Array.from({ length: width }, field).join(',');
}

/** Four mebibytes of lines: too many for a branch predictor to learn. */
function block(makeLine: (below: Below) => string): Buffer {
  let state = 1;
  const below: Below = (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const lines: string[] = [];
  for (let size = 0; size < 4 * MIB; size += Buffer.byteLength(lines.at(-1) ?? '')) lines.push(`${makeLine(below)}\n`);
  return Buffer.from(lines.join(''));
}

function pick(below: Below, words: readonly string[]): string {
  return words[below(words.length)] ?? '';
}
