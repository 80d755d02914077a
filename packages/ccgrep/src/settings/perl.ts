import { UsageError } from '@tools/core/io';
import { badPattern } from '@tools/core/pattern';
import type { PatternSettings } from './patterns.ts';

/**
 * With -P, loads the PCRE translator and adds the translated pattern to the settings. Throws if the pattern is invalid.
 */
export async function withTranslation<Settings extends PatternSettings>(settings: Settings): Promise<Settings> {
  const [pattern, excess] = settings.patterns;
  if (settings.dialect !== 'perl' || pattern === undefined) return settings;
  if (excess !== undefined)
    throw new UsageError("-P: accepts only one pattern; combine patterns with '|', as in 'cat|dog'");
  const { translate, PatternError } = await import('#pcre');
  try {
    return { ...settings, translation: translate(pattern, settings) };
  } catch (error) {
    throw error instanceof PatternError ? badPattern(pattern, error.message) : error;
  }
}
