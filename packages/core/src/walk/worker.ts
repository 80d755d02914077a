/** The worker thread that reads the tree for `for await (... of walk())`. It keeps one `Cursor` for each unfinished walk. */

import { respond } from '../thread/protocol.ts';
import { type Cursor, type CursorOptions, createCursor, type Page } from './cursor.ts';

/** Asks the worker for the next page of one walk. A request without `descends` ends the walk and frees its cursor. */
export interface CursorRequest {
  readonly walkId: number;
  readonly cursorOptions: CursorOptions;
  readonly descends?: boolean;
}

/**
 * The most entries in one message to the main thread. Receiving a whole large directory at once would block the event
 * loop.
 */
const PAGE_SIZE = 256;

respond(() => {
  const cursors = new Map<number, Cursor>();
  return ({ walkId, cursorOptions, descends }: CursorRequest): Page | undefined => {
    if (descends === undefined) {
      cursors.delete(walkId);
      return undefined;
    }
    const cursor = cursors.get(walkId) ?? createCursor(cursorOptions, PAGE_SIZE);
    cursors.set(walkId, cursor);
    return cursor(descends);
  };
});
