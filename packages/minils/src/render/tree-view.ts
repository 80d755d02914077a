import { type ByteString, toBytes } from '@tools/core/io';
import type { Entry } from '../gather/entry.ts';
import { type Canvas, writeRows } from './rows.ts';

const [FORK, LAST_FORK, TRUNK, NO_TRUNK] = ['├── ', '└── ', '│   ', '    '];
const ROWS_IN_A_BATCH = 1024;

export interface TreeNode {
  readonly entry: Entry;
  /** Read when the drawing gets there. */
  children(): readonly TreeNode[];
}

/** Names alone are streamed. Other columns have to wait for the whole tree, to line up across it. */
export function writeTree(roots: readonly TreeNode[], canvas: Canvas): void {
  const streams = canvas.settings.columns.length === 1 && !canvas.settings.titles;
  const [fork, lastFork, trunk] = [FORK, LAST_FORK, TRUNK].map(toBytes);
  const entries: Entry[] = [];
  const branches: ByteString[] = [];
  const flush = (): void => {
    const batch = entries.splice(0);
    if (batch.length > 0) writeRows({ entries: batch, measured: batch, branches: branches.splice(0) }, canvas);
  };
  const draw = (node: TreeNode, branch: ByteString, indent: ByteString): void => {
    entries.push(node.entry);
    branches.push(branch);
    if (streams && entries.length >= ROWS_IN_A_BATCH) flush();
    const children = node.children();
    for (const [index, child] of children.entries()) {
      const isLast = index === children.length - 1;
      draw(child, indent + (isLast ? lastFork : fork), indent + (isLast ? NO_TRUNK : trunk));
    }
  };
  for (const root of roots) draw(root, '', '');
  flush();
  canvas.output.write(canvas.names.painter?.finish() ?? '');
}
