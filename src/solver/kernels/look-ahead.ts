import type { Kernel } from "./workspace";

export interface LookAheadData {
  machines: number;
  /** [job][machine] */
  times: Int32Array;
  /** Each partial order's state begins with its total, followed by when each machine is free. */
  rows: Int32Array;
  /** Candidate i is the state at rows[parents[i]] followed by jobs[i]. */
  parents: Int32Array;
  jobs: Int32Array;
  /** The jobs that the candidates leave. */
  remaining: Int32Array;
  /** [index into remaining][machine]: the other remaining jobs' least total, were the machine free at 0. */
  rest: Int32Array;
  /** Results by candidate: the jobs that may follow it, as bits, and unless there are none the three below. */
  next: Int32Array;
  bounds: Float64Array;
  states: Int32Array;
  /** [candidate][machine]: total + remaining × free. */
  keys: Float64Array;
  /** Room for the vector form: 12 numbers a machine. */
  scratch: Int32Array;
}

/**
 * Builds each candidate and tries every remaining job after it. A job whose machine bound reaches `limit` may not
 * follow. A machine then counts as free only when the first job that may follow can reach it, which changes no
 * better order and makes many more candidates comparable.
 */
export const lookAhead: Kernel<LookAheadData, (count: number, left: number, limit: number) => void> = {
  name: "look-ahead",
  plain: ({ machines, times, rows, parents, jobs, remaining, rest, next, bounds, states, keys }) => {
    const free = new Int32Array(machines);
    const starts = new Int32Array(machines);
    const raised = new Int32Array(machines);

    return (count, left, limit) => {
      for (let i = 0; i < count; i++) {
        let end = 0;
        for (let x = 0; x < machines; x++) {
          end = free[x] = Math.max(end, rows[parents[i] + 1 + x]) + times[jobs[i] * machines + x];
          raised[x] = limit;
        }
        const total = rows[parents[i]] + end;
        next[i] = 0;
        bounds[i] = limit;

        for (let r = 0; r < left; r++) {
          let others = 0;
          end = 0;
          for (let x = 0; x < machines; x++) {
            starts[x] = Math.max(end, free[x]);
            end = starts[x] + times[remaining[r] * machines + x];
            others = Math.max(others, end * (left - 1) + rest[r * machines + x]);
          }
          if (total + end + others >= limit) continue;
          next[i] |= 1 << remaining[r];
          bounds[i] = Math.min(bounds[i], total + end + others);
          for (let x = 0; x < machines; x++) raised[x] = Math.min(raised[x], starts[x]);
        }

        if (next[i] === 0) continue;
        states[i * (machines + 1)] = total;
        for (let x = 0; x < machines; x++) {
          states[i * (machines + 1) + 1 + x] = raised[x];
          keys[i * machines + x] = total + left * raised[x];
        }
      }
    };
  },
};
