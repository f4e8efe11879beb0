import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/evaluate-moves";
import { EARLIER, LATER, NEUTRAL_MOVE_NOISE, PADDING, SWAP } from "./layout";

/** Subtracted from a time, it makes that time lose every comparison. Times stay below half of it. */
export const NEVER = 2 ** 29;

/** The current order and its schedule. Tables are [machine][place], so that neighbouring moves read side by side. */
export interface EvaluateMovesData {
  jobs: number;
  machines: number;
  /** 0 when no job passes a machine by. */
  hasSkips: number;
  /** 0 times every move to the end of the order. */
  refusesEarly: number;
  times: Int32Array;
  /** NEVER where the job passes the machine by, and otherwise 0. */
  apart: Int32Array;
  /** When the machine is free before this place, and what each tick of delay there would cost from then on. */
  free: Int32Array;
  prices: Float32Array;
  /** The changeover before an operation is changeovers[ranLast + family]. There are none when `families` is 0. */
  families: number;
  changeovers: Int32Array;
  ranLast: Int32Array;
  family: Int32Array;
  /** What `ranLast` becomes after the operation; -1 where the job does not use the machine. */
  ran: Int32Array;
  /** By place. A job costs waitRate × finish + lateRate × lateness, and latePenalty more if it is late. */
  release: Int32Array;
  due: Float32Array;
  waitRate: Float32Array;
  lateRate: Float32Array;
  latePenalty: Float32Array;
  costs: Float32Array;
  /** Random multiples of the temperature: what each move may cost extra. */
  noise: Float32Array;
  /** The first number counts the steps taken, for four moves at a time. */
  tally: Int32Array;
  /** Room for the vector form: 8 numbers a machine. */
  scratch: Int32Array;
}

export type EvaluateMoves = typeof Simd.run;

/**
 * Returns the first start in from..to - 1 whose move may cost no more than its slack, or `to`. Start i has the noise
 * at draw + i. Where cost is convex in the machines' free times, prices × delays never overstates what the rest of the
 * order will add, and most moves are turned down a few places past their end.
 */
export const evaluateMoves: Kernel<typeof Simd, EvaluateMovesData> = {
  name: "line/evaluate-moves",
  scalar: (data) => {
    const {
      jobs,
      machines,
      times,
      apart,
      free,
      prices,
      release,
      due,
      waitRate,
      lateRate,
      costs,
      noise,
      tally,
    } = data;
    const { families, changeovers, ranLast, family, ran } = data;
    const { fround } = Math;
    const stride = jobs + PADDING;
    const state = new Int32Array(machines);
    const lastRun = new Int32Array(machines);
    let steps = 0;

    function place(source: number): number {
      let ready = release[source];
      for (let x = 0, at = source; x < machines; x++, at += stride) {
        if (families > 0 && ran[at] >= 0) {
          state[x] += changeovers[lastRun[x] + family[at]];
          lastRun[x] = ran[at];
        }
        state[x] = Math.max(state[x], ready - apart[at]) + times[at];
        ready = Math.max(ready, state[x] - apart[at]);
      }
      const late = Math.max(0, fround(fround(ready) - due[source]));
      const convex = fround(fround(waitRate[source] * fround(ready)) + fround(lateRate[source] * late));
      return late > 0 ? fround(convex + data.latePenalty[source]) : convex;
    }

    /** What the move costs, or a part of that which is already more than `slack`. */
    function price(kind: number, distance: number, from: number, last: number, slack: number): number {
      let change = 0;
      for (let x = 0; x < machines; x++) state[x] = free[x * stride + from];
      for (let x = 0; x < machines && families > 0; x++) lastRun[x] = ranLast[x * stride + from];
      // A changeover depends on the job before, so the first job behind the move belongs to it.
      let check = data.refusesEarly ? distance + Math.min(1, families) : last;
      for (let step = 0; ; step++) {
        change = fround(change + fround(place(from + sourceOf(kind, distance, step)) - costs[from + step]));
        if (step < check && step < last) continue;
        let least = change;
        for (let x = 0, at = from + step + 1; x < machines; x++, at += stride) {
          least = fround(least + fround(prices[at] * fround(state[x] - free[at])));
        }
        steps = Math.max(steps, step + 3);
        if (least > slack || step === last) return least;
        check = step + 1 + ((step - distance) >> 1);
      }
    }

    return (kind, distance, from, to, draw, temperature) => {
      for (; from < to; from += 4) {
        let found = to;
        steps = 0;
        for (let start = Math.min(to, from + 4) - 1; start >= from; start--) {
          const slack = fround(noise[draw + start] * fround(temperature));
          const cost = price(kind, distance, start, jobs - 1 - from, slack);
          if (cost <= slack && (cost !== 0 || noise[draw + start] > NEUTRAL_MOVE_NOISE)) found = start;
        }
        tally[0] += steps;
        if (found < to) return found;
      }
      return to;
    };
  },
};

/** Which place's job stands at `step` after the move. Both are counted from the move's start. */
export function sourceOf(kind: number, distance: number, step: number): number {
  if (step > distance) return step;
  if (step === 0 && kind !== LATER) return distance;
  if (step === distance && kind !== EARLIER) return 0;
  return kind === SWAP ? step : kind === LATER ? step + 1 : step - 1;
}
