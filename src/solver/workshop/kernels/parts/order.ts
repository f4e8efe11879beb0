import { type Ints } from "../../../runtime/kernels/prelude";

/** The ways to change an order at two places. Kind `CHANGES - 1 - k` undoes kind k. */
export const CHANGES = 3;

/** Kind 0 moves the first job behind the last, 1 swaps the two, and 2 moves the last one ahead. */
export function change(order: Ints, kind: i32, from: i32, to: i32): void {
  const first = order[from];
  const last = order[to];
  if (kind === 0) for (let place = from; place < to; place++) order[place] = order[place + 1];
  if (kind === 2) for (let place = to; place > from; place--) order[place] = order[place - 1];
  if (kind < 2) order[to] = first;
  if (kind > 0) order[from] = last;
}
