/**
 * What a back-reference finds, as the pattern is written from left to right. PCRE has the latest text that the group took,
 * and fails if it took none. V8 matches nothing for a group that took no part, and clears groups at each iteration.
 */
import { groupMarker, nonEmptySource } from '@tools/core/pattern';
import { canBeEmpty, type GroupId, type Node, nodesIn, type RepeatNode, unsupported } from './syntax.ts';

/** One place where a group is written. */
interface Capture {
  readonly group: GroupId;
  /** `lost` marks where PCRE may have a text that V8 has cleared. */
  state: 'set' | 'maybe' | 'lost';
  readonly id: number;
  readonly mayBeEmpty: boolean;
}

export class Captures {
  private written: Capture[] = [];
  private idCount = 0;

  /** A witness needs a character, so it cannot serve a pattern that might match an empty line. */
  constructor(private readonly hasWitnesses: boolean) {}

  /** A new name for one of V8's groups. */
  name(role: string): string {
    return role + ++this.idCount;
  }

  group(group: number, item: Node, source: string): string {
    const [id, mayBeEmpty] = [++this.idCount, canBeEmpty(item)];
    this.written.push({ group, state: 'set', id, mayBeEmpty });
    return `(?<group${id}>${source})${mayBeEmpty ? groupMarker(id).source : ''}`;
  }

  /** Picks the latest capture that took part, and then matches `use` of its name. */
  latest(group: GroupId, use: (name: string) => string): string {
    const from = (end: number): string => {
      const index = this.written.findLastIndex((each, at) => at < end && each.group === group);
      const capture = this.written[index];
      if (!capture) return '(?!)';
      const source = use(`group${capture.id}`);
      if (capture.state === 'set') return source;
      return `(?:${this.tookPart(capture)}${source}|(?!${this.tookPart(capture)})${from(index)})`;
    };
    return from(this.written.length);
  }

  /** Writes a part that a match can do without. */
  optional(write: () => string): string {
    const start = this.written.length;
    const source = write();
    for (const capture of this.written.slice(start)) if (capture.state === 'set') capture.state = 'maybe';
    return source;
  }

  /** Writes a part whose captures nothing after it sees. */
  forgotten(write: () => string): string {
    const outer = [...this.written];
    const source = write();
    this.written = outer;
    return source;
  }

  /** Writes the item of a repeat. A group is safe from the clearing once each iteration is sure to have set it. */
  repeated({ item, max }: RepeatNode, write: () => string): string {
    if (max === 1) return write();
    const groups = new Set(nodesIn(item).flatMap((node) => (node.kind === 'group' ? [node.number] : [])));
    const lost = (group: number): Capture => ({ group, state: 'lost', id: 0, mayBeEmpty: true });
    const marks = [...groups].map(lost);
    const start = this.written.push(...marks);
    const source = write();
    const isRenewed = (group: GroupId): boolean =>
      this.written.slice(start).some((each) => each.group === group && each.state === 'set');
    this.written = this.written.filter((each) => !marks.includes(each) || !isRenewed(each.group));
    // PCRE ends with an empty iteration that V8 leaves out.
    if (canBeEmpty(item)) this.written.push(...[...groups].map(lost));
    return source;
  }

  private tookPart({ group, state, id, mayBeEmpty }: Capture): string {
    if (state === 'lost')
      throw unsupported(`a reference to group ${group}, which an iteration can skip or leave empty,`);
    if (mayBeEmpty && !this.hasWitnesses)
      throw unsupported(`a reference to group ${group}, which can be both absent and empty,`);
    return `(?=${nonEmptySource(mayBeEmpty ? groupMarker(id).text : `\\k<group${id}>`, this.name('run'))})`;
  }
}
