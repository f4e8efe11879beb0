import type { EvaluateMovesData } from "./evaluate-moves";
import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/retime";
import { PADDING } from "./layout";

export interface RetimeData extends EvaluateMovesData {
  /** What a tick of makespan costs. */
  endRate: number;
  /** Room: by place, what a tick more for that job costs; and like `times`, all bits set where it found a queue. */
  rates: Float32Array;
  queued: Int32Array;
}

/**
 * Works out the schedule from place `from` on, then all prices, and returns the order's cost. A machine's price
 * is the rate of all the jobs whose critical path runs through it, so the paths are followed backwards.
 */
export const retime: Kernel<typeof Simd, RetimeData> = {
  name: "line/retime",
  scalar: (data) => {
    const { jobs, machines, times, apart, free, prices, due, waitRate, lateRate, costs, rates, queued } =
      data;
    const { families, changeovers, ranLast, family, ran } = data;
    const { fround } = Math;
    const stride = jobs + PADDING;

    return (from) => {
      for (let place = from; place < jobs + 4; place++) {
        let ready = data.release[place];
        for (let x = 0, at = place; x < machines; x++, at += stride) {
          let machineReady = free[at];
          if (families > 0) {
            if (ran[at] >= 0) machineReady += changeovers[ranLast[at] + family[at]];
            ranLast[at + 1] = ran[at] >= 0 ? ran[at] : ranLast[at];
          }
          queued[at] = machineReady >= ready - apart[at] ? -1 : 0;
          free[at + 1] = Math.max(machineReady, ready - apart[at]) + times[at];
          ready = Math.max(ready, free[at + 1] - apart[at]);
        }
        const late = Math.max(0, fround(fround(ready) - due[place]));
        costs[place] = fround(waitRate[place] * fround(ready)) + fround(lateRate[place] * late);
        if (late > 0) costs[place] += data.latePenalty[place];
        rates[place] = waitRate[place] + (late > 0 ? lateRate[place] : 0);
      }

      let latest = jobs;
      for (let at = jobs; at < machines * stride; at += stride) if (free[at] >= free[latest]) latest = at;
      for (let at = jobs; at < machines * stride; at += stride)
        prices.fill(at === latest ? fround(data.endRate) : 0, at, at + PADDING);
      let total = fround(data.endRate) * free[latest];
      for (let place = jobs - 1; place >= 0; place--) {
        let carried = rates[place];
        for (let at = place + (machines - 1) * stride; at >= 0; at -= stride) {
          const through = fround(carried + prices[at + 1]);
          prices[at] = apart[at] ? prices[at + 1] : queued[at] ? through : 0;
          carried = apart[at] ? carried : queued[at] ? 0 : through;
        }
        total += costs[place];
      }
      return total;
    };
  },
};
