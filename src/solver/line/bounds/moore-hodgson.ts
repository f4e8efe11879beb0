// How much importance must be late on a single machine. Both bounds take the jobs by due date, and make room
// whenever one would be late.
import { countBelow, sum } from "../../../shop/numbers";
import type { Visit } from "./queues";

/** `byDue` can begin at `head`. The result is a whole number. */
export function leastLateImportance(byDue: Visit[], head: number): number {
  const late = fewestLate(byDue, head);
  if (late === 0) return 0;
  if (byDue.every(({ importance }) => importance === byDue[0].importance)) return late * byDue[0].importance;
  const lightest = byDue.map(({ importance }) => importance).sort((a, b) => a - b);
  return Math.max(sum(lightest.slice(0, late)), leastLateParts(byDue, head));
}

/** Moore and Hodgson's rule: the longest job so far gives way. */
function fewestLate(byDue: Visit[], head: number): number {
  const onTime: number[] = [];
  let end = head;
  for (const { time, due } of byDue) {
    onTime.splice(countBelow(onTime, time), 0, time);
    end += time;
    if (end > due) end -= onTime.pop()!;
  }
  return byDue.length - onTime.length;
}

/** The linear relaxation, in which a part of a job may be late: the work that is worth least gives way. */
function leastLateParts(byDue: Visit[], head: number): number {
  /** The work that is on time, and minus its importance for each tick, so that the cheapest is last. */
  const [parts, ranks]: number[][] = [[], []];
  let [end, late] = [head, 0];
  for (const { time, due, importance } of byDue) {
    const at = countBelow(ranks, -importance / time);
    ranks.splice(at, 0, -importance / time);
    parts.splice(at, 0, time);
    end += time;
    for (let last = parts.length - 1; end > due && last >= 0; last--) {
      const part = Math.min(parts[last], end - due);
      late -= part * ranks[last];
      end -= part;
      if ((parts[last] -= part) === 0) parts.length = ranks.length = last;
    }
  }
  return Math.ceil(late * (1 - 1e-9));
}
