import { type ByteString, toBytes } from '@tools/core/bytes';
import type { Entry } from '../gather/entry.ts';
import { type PrintContext, writeRows } from './rows.ts';

const [FORK, LAST_FORK, TRUNK, NO_TRUNK] = ['├── ', '└── ', '│   ', '    '];
const BATCH_SIZE = 1024;

export interface TreeNode {
  readonly entry: Entry;
  /** Read when the drawing gets there. */
  children(): readonly TreeNode[];
}

/** Names alone are streamed. Other columns have to wait for the whole tree, to line up across it. */
export function writeTree(roots: readonly TreeNode[], printContext: PrintContext): void {
  const streams = printContext.settings.columns.length === 1 && !printContext.settings.titles;
  const [fork, lastFork, trunk] = [FORK, LAST_FORK, TRUNK].map(toBytes);
  const entries: Entry[] = [];
  const branches: ByteString[] = [];
  const flush = (): void => {
    const batch = entries.splice(0);
    if (batch.length > 0) writeRows({ entries: batch, measured: batch, branches: branches.splice(0) }, printContext);
  };
  const draw = (node: TreeNode, branch: ByteString, indent: ByteString): void => {
    entries.push(node.entry);
    branches.push(branch);
    if (streams && entries.length >= BATCH_SIZE) flush();
    const children = node.children();
    for (const [index, child] of children.entries()) {
      const isLast = index === children.length - 1;
      draw(child, indent + (isLast ? lastFork : fork), indent + (isLast ? NO_TRUNK : trunk));
    }
  };
  for (const root of roots) draw(root, '', '');
  flush();
  printContext.output.write(printContext.names.colorizer?.finish() ?? '');
}
