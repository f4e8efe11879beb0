import type { Workshop } from "../../../shop/problem";
import type { Incumbent } from "../../runtime/incumbent";
import { createRandom } from "../../runtime/random";
import type { Steps, Task } from "../../runtime/task";
import { createWorkspace, type Workspace } from "../../runtime/workspace";
import { modelInputs, type ModelInputs } from "../kernels/inputs";
import type { Model, Sequence } from "../model";

/** What every heuristic is given. */
export interface Context {
  model: Model;
  best: Incumbent;
  random: () => number;
  space: Workspace;
  /** For one more kernel, with a seed of its own. */
  inputs: () => ModelInputs & { seed: number };
}

/** A run's best plan. */
export interface Found extends Sequence {
  /** By step, on the plan's clock. */
  starts: Float64Array;
  value: number;
}

export function contextOf({ best, seed, bytes, vectors }: Task<Workshop>, model: Model): Context {
  const random = createRandom(seed);
  const space = createWorkspace(bytes, vectors);
  const inputs = modelInputs(model, space);
  return { model, best, random, space, inputs: () => ({ ...inputs, seed: Math.floor(random() * 2 ** 30) }) };
}

/** Runs a search, and then gives back the memory that it took. */
export function* borrowing<Result>({ space }: Context, search: () => Steps<Result>): Steps<Result> {
  const { used } = space;
  const result = yield* search();
  space.used = used;
  return result;
}
