import { formatNumber, formatText } from '@tools/core/text';
import type { FileSystem } from '../gather/file-system.ts';
import type { NameStyles } from './file-directives.ts';
import type { Directives } from './template.ts';

type Directive = Directives<FileSystem>[string];

/** By magic number (statfs(2)): the types that GNU names otherwise than `mount`, or that are not mounted anywhere. */
const TYPE_NAMES: Readonly<Record<string, string>> = {
  ef53: 'ext2/ext3',
  '1021994': 'tmpfs',
  '794c7630': 'overlayfs',
  '27e0eb': 'cgroupfs',
  '63677270': 'cgroup2fs',
  '65735546': 'fuse',
  '4d44': 'msdos',
  '9660': 'isofs',
  '6969': 'nfs',
  fe534d42: 'smb2',
  '1021997': 'v9fs',
  cafe4a11: 'bpf_fs',
  '6165676c': 'pstorefs',
  '9123683e': 'btrfs',
  '50495045': 'pipefs',
  '534f434b': 'sockfs',
  '6e736673': 'nsfs',
};

export function fileSystemDirectives(names: NameStyles): Directives<FileSystem> {
  const number =
    (read: (system: FileSystem) => bigint, radix = 10): Directive =>
    (system, layout) =>
      formatNumber(read(system), layout, radix);
  // Node's statfs has neither the id nor the longest name.
  const unknown: Directive = (_, layout) => formatText('?', layout);
  return {
    a: number(({ availableBlocks }) => availableBlocks),
    b: number(({ blocks }) => blocks),
    c: number(({ inodes }) => inodes),
    d: number(({ freeInodes }) => freeInodes),
    f: number(({ freeBlocks }) => freeBlocks),
    i: unknown,
    l: unknown,
    n: ({ path }, layout) => formatText(names.plain(path), layout),
    s: number(({ blockSize }) => blockSize),
    S: number(({ blockSize }) => blockSize),
    t: number(({ magic }) => magic, 16),
    T: ({ magic, type }, layout) => formatText(TYPE_NAMES[magic.toString(16)] ?? type ?? '?', layout),
  };
}
