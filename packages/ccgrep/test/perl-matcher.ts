import { toBytes, toText } from '@tools/core/bytes';
import { Block } from '../src/match/block.ts';
import { Matcher } from '../src/match/matcher.ts';
import { translate } from '../src/pcre/index.ts';

/**
 * Returns a function that lists a -P pattern's matches in a line, each as `offset:text`. That function returns
 * undefined if the line does not match.
 */
export function perlMatcher(pattern, options = {}) {
  const settings = { dialect: 'perl', utf8: true, ignoreCase: false, scope: 'anywhere', lineEnd: '\0', ...options };
  const matcher = new Matcher({ ...settings, translation: translate(toBytes(pattern), settings) }, () => {});
  return (line) => {
    const bytes = toBytes(line);
    const block = new Block(Buffer.from(`${bytes}\0`, 'latin1'), bytes.length + 1, '\0');
    if (matcher.nextLine(block, 0).start > 0) return undefined;
    return Array.from(matcher.spansIn(bytes), ({ start, end }) => `${start}:${toText(bytes.slice(start, end))}`);
  };
}
