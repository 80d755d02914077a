/** The worker of `for await`. It holds a `Cursor` for each walk that is under way. */
import { respond } from '../thread/protocol.ts';
import { type Batch, type Cursor, cursorAt, type Plan } from './cursor.ts';

/** A call of a walk's `Cursor`. Without `enters`, the walk has ended. */
export interface CursorRequest {
  readonly walkId: number;
  readonly plan: Plan;
  readonly enters?: boolean;
}

/** Receiving a large directory in one message would hold up the event loop. */
const BATCH_SIZE = 256;

respond(() => {
  const cursors = new Map<number, Cursor>();
  return ({ walkId, plan, enters }: CursorRequest): Batch | undefined => {
    if (enters === undefined) {
      cursors.delete(walkId);
      return undefined;
    }
    const cursor = cursors.get(walkId) ?? cursorAt(plan, BATCH_SIZE);
    cursors.set(walkId, cursor);
    return cursor(enters);
  };
});
