import type { Order } from "../../../../shop/problem";
import { take, type Workspace } from "../../../runtime/workspace";

/** What each kept order was made from, level after level: parent × `choices` + choice. */
export interface BackPointers {
  add: (children: Int32Array) => void;
  /** The choices that lead to the `at`-th order of the last level. */
  follow: (at: number) => Order;
}

export function createBackPointers(space: Workspace, length: number, choices: number): BackPointers {
  const steps = take(space, Int32Array, length);
  const starts = [0];
  return {
    add(children) {
      steps.set(children, starts[starts.length - 1]);
      starts.push(starts[starts.length - 1] + children.length);
    },
    follow(at) {
      const path: Order = [];
      for (let level = starts.length - 2; level >= 0; level--) {
        path.push(steps[starts[level] + at] % choices);
        at = Math.floor(steps[starts[level] + at] / choices);
      }
      return path.reverse();
    },
  };
}
