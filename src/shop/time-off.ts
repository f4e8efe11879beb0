// The plan's clock and one machine's own: the ticks in which that machine can work.
import type { Edge } from "./calendar";
import { countBelow } from "./numbers";
import type { TimeOff } from "./problem";

/** The work that the machine can do between the start of the plan and `time`. */
export function workBefore(off: TimeOff | null, time: number): number {
  if (!off) return time;
  const index = indexOf(off);
  const { repeat } = off;
  if (!repeat || time <= repeat.from) return listedWorkBefore(off, index, time);
  const rounds = Math.floor((time - repeat.from) / repeat.every);
  return listedWorkBefore(off, index, time - rounds * repeat.every) + rounds * index.workPerRound;
}

/** When the machine has done `work` since the start of the plan. At a pause, work ends before it and starts after. */
export function timeAfterWork(off: TimeOff | null, work: number, edge: Edge): number {
  if (!off) return work;
  const index = indexOf(off);
  // The tick of work that comes next, or that came last, lies on the right side of every pause.
  const behind = edge === "end" ? 1 : 0;
  const tick = work - behind;
  const rounds = off.repeat
    ? Math.max(0, Math.floor((tick - index.workBeforeRounds) / index.workPerRound))
    : 0;
  const listed = tick - rounds * index.workPerRound;
  const paused = index.pausedBefore[countBelow(index.workAtPause, listed + 1)];
  return listed + paused + rounds * (off.repeat?.every ?? 0) + behind;
}

/** The longest that `work` can take once the listed pauses are past, with the wait for it to begin. */
export function longestSpan(off: TimeOff | null, work: number): number {
  return off?.repeat ? Math.ceil(work / indexOf(off).workPerRound) * off.repeat.every : work;
}

/** What lets a conversion look a pause up instead of walking through them. */
interface Index {
  /** By pause: its beginning, and the work before it. */
  begins: number[];
  workAtPause: number[];
  /** The length of the first 0, 1, 2 … pauses together. */
  pausedBefore: number[];
  workBeforeRounds: number;
  workPerRound: number;
}

const indexes = new WeakMap<TimeOff, Index>();

function indexOf(off: TimeOff): Index {
  let index = indexes.get(off);
  if (index) return index;
  const pausedBefore = [0];
  off.pauses.forEach(({ from, to }, i) => pausedBefore.push(pausedBefore[i] + to - from));
  index = {
    begins: off.pauses.map(({ from }) => from),
    workAtPause: off.pauses.map(({ from }, i) => from - pausedBefore[i]),
    pausedBefore,
    workBeforeRounds: 0,
    workPerRound: 0,
  };
  if (off.repeat) {
    const { from, every } = off.repeat;
    index.workBeforeRounds = listedWorkBefore(off, index, from);
    index.workPerRound = listedWorkBefore(off, index, from + every) - index.workBeforeRounds;
  }
  indexes.set(off, index);
  return index;
}

function listedWorkBefore({ pauses }: TimeOff, { begins, pausedBefore }: Index, time: number): number {
  const begun = countBelow(begins, time);
  return begun === 0 ? time : Math.max(time, pauses[begun - 1].to) - pausedBefore[begun];
}
