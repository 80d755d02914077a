/**
 * Translates capture groups and back-references, which differ between PCRE and JavaScript in two ways.
 *
 * A reference to an unset group fails in PCRE, but matches the empty string in JavaScript: `(a)?b\1` matches `b` only
 * in JavaScript. So such a reference is preceded by a test that the group captured some text. If the group can capture
 * the empty string, the test uses a marker instead: an extra group that captures a neighbouring character whenever the
 * real group matches.
 *
 * JavaScript also clears the groups inside a repeat at each iteration, whereas PCRE keeps their last text. A reference
 * that could notice this, as in `(?:(a)|b)+\1`, is rejected as unsupported.
 */
import { groupMarker, nonEmptySource } from '@tools/core/pattern';
import { canBeEmpty, type GroupId, type Node, nodesIn, type RepeatNode, unsupported } from './syntax.ts';

/**
 * One occurrence of a capture group in the generated source. A group can occur many times, as in an unrolled repeat.
 */
interface Capture {
  readonly group: GroupId;
  /**
   * Whether the group has matched at this point in the pattern:
   *
   *   set    It certainly has, as after `(a)`.
   *   maybe  It may have, as after `(a)?`.
   *   lost   It may have in an earlier iteration, as after `(?:(a)|b)+`. PCRE keeps that text, but V8 clears it.
   */
  state: 'set' | 'maybe' | 'lost';
  readonly id: number;
  readonly mayBeEmpty: boolean;
}

/** Tracks which capture groups are set at each point, while the writer generates source from left to right. */
export class Captures {
  private written: Capture[] = [];
  private idCount = 0;

  /**
   * JavaScript cannot tell an unset group from one that matched the empty string. So the translation adds a marker: an
   * extra group that captures one neighbouring character, and is therefore non-empty whenever the real group has
   * matched. An empty line has no such character, so pass false for `canUseMarkers` if the pattern can match an empty
   * line.
   */
  constructor(private readonly canUseMarkers: boolean) {}

  /** Returns a unique name for a JavaScript capture group, such as `atomic3`. */
  name(role: string): string {
    return role + ++this.idCount;
  }

  group(group: number, item: Node, source: string): string {
    const [id, mayBeEmpty] = [++this.idCount, canBeEmpty(item)];
    this.written.push({ group, state: 'set', id, mayBeEmpty });
    return `(?<group${id}>${source})${mayBeEmpty ? groupMarker(id).source : ''}`;
  }

  /**
   * Returns RegExp source for a back-reference or condition on `group`, which fails to match if the group is unset.
   *
   * One PCRE group can become several JavaScript groups, for example when a repeat is unrolled. The source uses the
   * last of them that has matched. `use` receives a JavaScript group's name, and returns the source to match for it.
   */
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

  /** Calls `write` for a part that a match may skip, such as one branch, and marks its groups as possibly unset. */
  optional(write: () => string): string {
    const start = this.written.length;
    const source = write();
    for (const capture of this.written.slice(start)) if (capture.state === 'set') capture.state = 'maybe';
    return source;
  }

  /** Calls `write` for a part whose captures are invisible afterwards: a negative look-around or a subroutine call. */
  forgotten(write: () => string): string {
    const outer = [...this.written];
    const source = write();
    this.written = outer;
    return source;
  }

  /**
   * Calls `write` for the body of a repeat. V8 clears the body's groups at each iteration, so a group is marked as
   * `lost` unless every iteration sets it.
   */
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
    // PCRE may end the repeat with an empty iteration that overwrites the groups. V8 discards that iteration.
    if (canBeEmpty(item)) this.written.push(...[...groups].map(lost));
    return source;
  }

  /** Returns a look-ahead that succeeds only if the group has matched. Throws if V8 has no way to test that. */
  private tookPart({ group, state, id, mayBeEmpty }: Capture): string {
    if (state === 'lost')
      throw unsupported(
        `a reference to group ${group}`,
        ' when a repetition can skip that group or leave it empty, as in (?:(a)|b)+\\1',
      );
    if (mayBeEmpty && !this.canUseMarkers)
      throw unsupported(
        `a reference to group ${group}`,
        ' when that group is optional and can also match the empty string, as in (a*)?\\1',
      );
    return `(?=${nonEmptySource(mayBeEmpty ? groupMarker(id).text : `\\k<group${id}>`, this.name('run'))})`;
  }
}
