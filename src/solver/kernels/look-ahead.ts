import type { Kernel } from "./workspace";

export interface LookAheadData {
  machines: number;
  /** [job][machine] */
  times: Int32Array;
  /** Each partial order's state begins with its total, followed by when each machine is free. */
  rows: Int32Array;
  /** 1 when those times are known to fit 16 bits, and lie two to a number; otherwise 0. */
  packed: number;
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

export function stateSize(machines: number, packed: number): number {
  return 1 + ((machines + packed) >> packed);
}

/** When `machine` is free, in the state that begins at `at`. */
export function freeAt(rows: Int32Array, at: number, machine: number, packed: number): number {
  const number = rows[at + 1 + (machine >> packed)];
  return packed ? (number >>> (16 * (machine & 1))) & 0xffff : number;
}

/**
 * Builds each candidate and tries every remaining job after it. A job whose machine bound reaches `limit` may not
 * follow. A machine then counts as free only when the first job that may follow can reach it, which changes no
 * better order and makes many more candidates comparable.
 */
export const lookAhead: Kernel<LookAheadData, (count: number, left: number, limit: number) => void> = {
  name: "look-ahead",
  plain: ({ machines, times, rows, packed, parents, jobs, remaining, rest, next, bounds, states, keys }) => {
    const free = new Int32Array(machines);
    const starts = new Int32Array(machines);
    const raised = new Int32Array(machines);

    return (count, left, limit) => {
      for (let i = 0; i < count; i++) {
        let end = 0;
        for (let x = 0; x < machines; x++) {
          end = free[x] = Math.max(end, freeAt(rows, parents[i], x, packed)) + times[jobs[i] * machines + x];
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
        const at = i * stateSize(machines, packed);
        states.fill(0, at, at + stateSize(machines, packed))[at] = total;
        for (let x = 0; x < machines; x++) {
          states[at + 1 + (x >> packed)] |= raised[x] << (16 * (x & packed));
          keys[i * machines + x] = total + left * raised[x];
        }
      }
    };
  },
};
