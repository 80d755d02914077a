import { type ByteString, compareBytes } from '@tools/core/bytes';
import { type Comparator, collator, type Locale } from '@tools/core/text';
import { type Entry, sizeOf } from './gather/entry.ts';
import type { Names } from './print/names.ts';
import type { Settings } from './settings.ts';
import { compareVersions, versionKey } from './version-order.ts';

export type Sorter = (entries: Entry[]) => Entry[];

export function sorterFor(settings: Settings, names: Names, locale: Locale): Sorter {
  if (settings.sort === 'none') return (entries) => entries;
  const ascending = ascendingSorter(settings, names, collator(locale));
  return (entries) => {
    const sorted = settings.reverse ? ascending(entries).reverse() : ascending(entries);
    return settings.directoriesFirst
      ? sorted.filter(leadsToDirectory).concat(sorted.filter((entry) => !leadsToDirectory(entry)))
      : sorted;
  };
}

/** Sorts names for the locale. They must already be in byte order, so nothing is done if the locale sorts by byte. */
export function sortNames(names: ByteString[], locale: Locale): ByteString[] {
  return locale.collation ? names.sort(collator(locale)) : names;
}

function ascendingSorter({ sort, time }: Settings, names: Names, collate: Comparator<ByteString>): Sorter {
  const descending: Comparator<number | bigint> = (a, b) => Number(a < b) - Number(a > b);
  switch (sort) {
    case 'time':
      return byKey(({ info }) => info?.[time] ?? 0n, descending, collate);
    case 'size':
      return byKey((entry) => sizeOf(entry) ?? 0, descending, collate);
    case 'extension':
      return byKey(({ name }) => (name.includes('.') ? name.slice(name.lastIndexOf('.')) : ''), collate, collate);
    case 'version':
      return byKey(({ name }) => versionKey(name), compareVersions, compareBytes);
    case 'width':
      return (entries) => {
        const isAligned = names.needAligning(entries);
        return byKey(({ name }) => -names.width(name, isAligned), descending, collate)(entries);
      };
    default:
      return (entries) => entries.sort((a, b) => collate(a.name, b.name));
  }
}

/** Returns a sorter that computes each entry's sort key once, and breaks ties by name. */
function byKey<Key>(
  keyOf: (entry: Entry) => Key,
  compare: Comparator<Key>,
  compareNames: Comparator<ByteString>,
): Sorter {
  return (entries) =>
    entries
      .map((entry) => ({ entry, key: keyOf(entry) }))
      .sort((a, b) => compare(a.key, b.key) || compareNames(a.entry.name, b.entry.name))
      .map(({ entry }) => entry);
}

function leadsToDirectory({ type, link }: Entry): boolean {
  return type === 'directory' || link?.info?.type === 'directory';
}
