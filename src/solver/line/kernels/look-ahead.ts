import type { Kernel } from "../../runtime/workspace";
import type * as Simd from "./assembly/look-ahead";

/** The vector form takes 32-bit numbers only. */
export type Times = Int32Array | Float64Array;

export interface LookAheadData<T extends Times = Times> {
  machines: number;
  /** [job][machine] */
  times: T;
  /** Each partial order's state begins with its total, followed by when each machine is free. */
  rows: T;
  /** 1 when those times are known to fit 16 bits, and lie two to a number; otherwise 0. */
  packed: number;
  /** Candidate i is the state at rows[parents[i]] followed by jobs[i]. */
  parents: Int32Array;
  jobs: Int32Array;
  /** The jobs that the candidates leave. */
  remaining: Int32Array;
  /** [index into remaining][machine]: the other remaining jobs' least total, were the machine free at 0. */
  rest: T;
  /** Results by candidate: the jobs that may follow it, as bits, and unless there are none the three below. */
  next: Int32Array;
  bounds: Float64Array;
  states: T;
  /** [candidate][machine]: total + remaining × free. */
  keys: Float64Array;
  /** Room for the vector form: 12 numbers a machine. */
  scratch: Int32Array;
}

export function stateSize(machines: number, packed: number): number {
  return 1 + ((machines + packed) >> packed);
}

/** When `machine` is free, in the state that begins at `at`. */
export function freeAt(rows: Times, at: number, machine: number, packed: number): number {
  const number = rows[at + 1 + (machine >> packed)];
  return packed ? (number >>> (16 * (machine & 1))) & 0xffff : number;
}

/** The larger of two whole numbers below 2^52, exactly, and faster than Math.max since it needs no branch. */
function later(a: number, b: number): number {
  return (a + b + Math.abs(a - b)) / 2;
}

/**
 * Builds each candidate and tries every remaining job after it. A job whose machine bound reaches `limit` may not
 * follow. A machine then counts as free only when the first job that may follow can reach it, which changes no
 * better order and makes many more candidates comparable.
 */
export const lookAhead: Kernel<typeof Simd, LookAheadData> = {
  name: "line/look-ahead",
  scalar: ({ machines, times, rows, packed, parents, jobs, remaining, rest, next, bounds, states, keys }) => {
    const free = new Float64Array(machines);
    const starts = new Float64Array(machines);
    const raised = new Float64Array(machines);

    return (count, left, limit) => {
      for (let i = 0; i < count; i++) {
        let end = 0;
        for (let x = 0; x < machines; x++) {
          end = free[x] = later(end, freeAt(rows, parents[i], x, packed)) + times[jobs[i] * machines + x];
          raised[x] = limit;
        }
        const total = rows[parents[i]] + end;
        next[i] = 0;
        bounds[i] = limit;

        for (let r = 0; r < left; r++) {
          const row = remaining[r] * machines;
          let others = 0;
          end = 0;
          for (let x = 0; x < machines; x++) {
            end = (starts[x] = later(end, free[x])) + times[row + x];
            others = later(others, end * (left - 1) + rest[r * machines + x]);
          }
          if (total + end + others >= limit) continue;
          next[i] |= 1 << remaining[r];
          bounds[i] = Math.min(bounds[i], total + end + others);
          for (let x = 0; x < machines; x++) raised[x] = -later(-raised[x], -starts[x]);
        }

        if (next[i] === 0) continue;
        const at = i * stateSize(machines, packed);
        states.fill(0, at, at + stateSize(machines, packed))[at] = total;
        for (let x = 0; x < machines; x++) {
          if (packed) states[at + 1 + (x >> 1)] |= raised[x] << (16 * (x & 1));
          else states[at + 1 + x] = raised[x];
          keys[i * machines + x] = total + left * raised[x];
        }
      }
    };
  },
};
