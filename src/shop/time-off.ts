// The plan's clock and one machine's own: the ticks in which that machine can work.
import type { Edge } from "./calendar";
import { countBelow } from "./numbers";
import type { TimeOff } from "./problem";
import type { Span } from "./spans";

/** The work that the machine can do between the start of the plan and `time`. */
export function workBefore(off: TimeOff | null, time: number): number {
  return off ? workOnClock(clockOf(off), time) : time;
}

/** When the machine has done `work` since the start of the plan. At a pause, work ends before it and starts after. */
export function timeAfterWork(off: TimeOff | null, work: number, edge: Edge): number {
  if (!off) return work;
  return edge === "end" ? endOnClock(clockOf(off), work) : endOnClock(clockOf(off), work + 1) - 1;
}

/** The longest that `work` can take once the listed pauses are past, with the wait for it to begin. */
export function longestSpan(off: TimeOff | null, work: number): number {
  return off?.repeat ? Math.ceil(work / clockOf(off).workPerRound) * off.repeat.every : work;
}

/** The pauses that reach into the span, whole and in order, repeats included. Pauses that touch are one. */
export function* pausesWithin(off: TimeOff | null, span: Span): Generator<Span> {
  let open: Span | undefined;
  for (const { from, to } of off ? pausesFrom(off, span.from) : []) {
    if (open && from <= open.to) open.to = Math.max(open.to, to);
    else {
      if (open && open.to > span.from) yield open;
      if (from >= span.to) return;
      open = { from, to };
    }
  }
  if (open && open.to > span.from) yield open;
}

/** Passes over the rounds that end well before `time`. */
function* pausesFrom({ pauses, repeat }: TimeOff, time: number): Generator<Span> {
  yield* pauses;
  if (!repeat) return;
  const repeating = pauses.filter(({ to }) => to > repeat.from);
  const first = Math.max(1, Math.floor((time - repeat.from) / repeat.every) - 1);
  for (let shift = first * repeat.every; repeating.length > 0; shift += repeat.every) {
    for (const { from, to } of repeating) yield { from: Math.max(from, repeat.from) + shift, to: to + shift };
  }
}

/** Time off, laid out so that a conversion can look a pause up instead of walking through them. */
export interface Clock {
  /** By pause: its beginning, its end, and the work before it. */
  begins: number[];
  ends: number[];
  workAtPause: number[];
  /** The length of the first 0, 1, 2 … pauses together. */
  pausedBefore: number[];
  /** The stretch that repeats. Where there is none, it begins at Infinity. */
  roundsFrom: number;
  round: number;
  workBeforeRounds: number;
  workPerRound: number;
}

const clocks = new WeakMap<TimeOff, Clock>();

export function clockOf(off: TimeOff): Clock {
  let clock = clocks.get(off);
  if (clock) return clock;
  const { pauses, repeat } = off;
  const pausedBefore = [0];
  pauses.forEach(({ from, to }, i) => pausedBefore.push(pausedBefore[i] + to - from));
  clock = {
    begins: pauses.map(({ from }) => from),
    ends: pauses.map(({ to }) => to),
    workAtPause: pauses.map(({ from }, i) => from - pausedBefore[i]),
    pausedBefore,
    roundsFrom: repeat?.from ?? Infinity,
    round: repeat?.every ?? 0,
    workBeforeRounds: Infinity,
    workPerRound: 0,
  };
  if (repeat) {
    clock.workBeforeRounds = listedWorkBefore(clock, repeat.from);
    clock.workPerRound = listedWorkBefore(clock, repeat.from + repeat.every) - clock.workBeforeRounds;
  }
  clocks.set(off, clock);
  return clock;
}

export function workOnClock(clock: Clock, time: number): number {
  const rounds = time > clock.roundsFrom ? Math.floor((time - clock.roundsFrom) / clock.round) : 0;
  return listedWorkBefore(clock, time - rounds * clock.round) + rounds * clock.workPerRound;
}

/** When the last tick of `work` ends. */
export function endOnClock(clock: Clock, work: number): number {
  const { workBeforeRounds, workPerRound } = clock;
  const rounds = work > workBeforeRounds ? Math.floor((work - 1 - workBeforeRounds) / workPerRound) : 0;
  const listed = work - rounds * workPerRound;
  return listed + clock.pausedBefore[countBelow(clock.workAtPause, listed)] + rounds * clock.round;
}

function listedWorkBefore({ begins, ends, pausedBefore }: Clock, time: number): number {
  const begun = countBelow(begins, time);
  return begun === 0 ? time : Math.max(time, ends[begun - 1]) - pausedBefore[begun];
}
