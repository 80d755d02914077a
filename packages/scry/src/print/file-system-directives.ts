import { toBytes } from '@tools/core/bytes';
import { type Directives, numberDirective, textDirective } from '@tools/core/text';
import type { FileSystem } from '../gather/file-system.ts';
import type { FormatContext } from './template.ts';

/**
 * GNU stat's names for file system types, keyed by the hexadecimal magic number from statfs(2). Other types get their
 * name from the mount table. These are listed because the table may name them differently, or may not have them.
 */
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

const text = textDirective<FileSystem, FormatContext>;
const number = numberDirective<FileSystem, FormatContext>;

export const FILE_SYSTEM_DIRECTIVES: Directives<FileSystem, FormatContext> = {
  n: text('the path, as it was given', ({ path }, { context }) => context.display(path)),
  T: text('the file system type, such as tmpfs', ({ magic, type }) => {
    const name = TYPE_NAMES[magic.toString(16)];
    return name ? toBytes(name) : (type ?? '?');
  }),
  t: number('the magic number of the file system type, in hexadecimal', ({ magic }) => magic, 16),
  s: number('the preferred size of reads and writes (block size), in bytes', ({ blockSize }) => blockSize),
  S: number(
    'the block size in bytes (fragment size); %b, %f and %a are numbers of blocks of this size',
    ({ fragmentSize }) => fragmentSize,
  ),
  b: number('the total number of blocks', ({ blocks }) => blocks),
  f: number('the number of free blocks', ({ freeBlocks }) => freeBlocks),
  a: number('the number of free blocks that are not reserved for root', ({ availableBlocks }) => availableBlocks),
  c: number('the total number of inodes', ({ inodes }) => inodes),
  d: number('the number of free inodes', ({ freeInodes }) => freeInodes),
  i: text("the file system id; always printed as '?', since Node.js does not report this value", () => '?'),
  l: text(
    "the maximum length of a file name; always printed as '?', since Node.js does not report this value",
    () => '?',
  ),
};
