/** Generates blocks of prose and CSV for the benchmarks. The random seed is fixed, so every run gets the same data. */
export const MIB: number = 2 ** 20;

/**
 * Search terms for the "rare word" benchmarks. They are lower case, like most words, and each occurs three or four
 * times in The Art of War, the text used for the published figures.
 */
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

/** Returns a pseudo-random integer from 0 to `bound - 1`. */
type RandomInt = (bound: number) => number;

export function english(): Buffer {
  return prose(ENGLISH, RARE);
}

export function mixedScripts(): Buffer {
  return prose(MIXED, MIXED);
}

export function regularCsv(): Buffer {
  return block((randomInt) => csvRow(randomInt, 8));
}

/** Returns CSV with rows of uneven width: one row in a thousand has 200 fields, and the rest have two to six. */
export function raggedCsv(): Buffer {
  return block((randomInt) => csvRow(randomInt, randomInt(1000) === 0 ? 200 : 2 + randomInt(5)));
}

function prose(words: readonly string[], rare: readonly string[]): Buffer {
  return block((randomInt) => {
    const word = (): string => pick(randomInt, randomInt(200) === 0 ? rare : words);
    return randomInt(8) === 0 ? '' : Array.from({ length: 6 + randomInt(12) }, word).join(' ');
  });
}

/** Returns a CSV row of `width` random fields. A tenth of the fields contain a comma or a quote, and are quoted. */
function csvRow(randomInt: RandomInt, width: number): string {
  const word = (): string => pick(randomInt, ENGLISH);
  const field = (): string => {
    if (randomInt(10) === 0) return randomInt(4) === 0 ? `"${word()} ""${word()}"""` : `"${word()}, ${word()}"`;
    return randomInt(3) === 0 ? String(randomInt(1_000_000)) : `${word()} ${word()}`;
  };
  return Array.from({ length: width }, field).join(',');
}

/**
 * Returns about 4 MiB of lines from `makeLine`. Inputs repeat this block, so it has to be too large for the CPU's
 * branch predictor to learn.
 */
function block(makeLine: (randomInt: RandomInt) => string): Buffer {
  let state = 1;
  const randomInt: RandomInt = (bound) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const lines: string[] = [];
  for (let size = 0; size < 4 * MIB; size += Buffer.byteLength(lines.at(-1) ?? ''))
    lines.push(`${makeLine(randomInt)}\n`);
  return Buffer.from(lines.join(''));
}

function pick(randomInt: RandomInt, words: readonly string[]): string {
  return words[randomInt(words.length)] ?? '';
}
