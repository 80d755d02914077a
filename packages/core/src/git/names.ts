/** Compares file names as git does under `core.ignoreCase` and `core.precomposeUnicode`, which git sets on macOS. */
import { type ByteString, isAscii, isValidUtf8, lowerAscii, toBytes, toText } from '../bytes/byte-string.ts';

export interface NameSettings {
  /** `core.ignoreCase`: ASCII letters match in either case. Git does not fold the case of other letters. */
  readonly ignoreCase: boolean;
  /** `core.precomposeUnicode`: decomposed characters in names are composed, so `e` plus an accent equals `é`. */
  readonly precomposeUnicode: boolean;
}

/** Matches the text to compose to Unicode NFC: everything except three ranges that macOS does not normalise. */
const COMPOSABLE = /[^\u{2000}-\u{2fff}\u{f900}-\u{faff}\u{2f800}-\u{2faff}]+/gu;

/**
 * Normalises a name or path, so that all the spellings that git treats as one file give the same string. With
 * `ignoreCase`, `README` gives `readme`.
 */
export function comparableName(name: ByteString, { ignoreCase, precomposeUnicode }: NameSettings): ByteString {
  const composes = precomposeUnicode && !isAscii(name) && isValidUtf8(name);
  const composed = composes ? toBytes(toText(name).replace(COMPOSABLE, (run) => run.normalize())) : name;
  return ignoreCase ? lowerAscii(composed) : composed;
}
