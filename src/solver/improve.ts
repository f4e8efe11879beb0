import { anneal } from "./local/anneal";
import { createRandom } from "./random";
import type { Steps, Task } from "./task";

export function* improve(task: Task): Steps {
  yield* annealings(task, { goal: 1, waiting: task.shop.goal === "waiting" ? 0 : 1e-3 });
}

export function* preferLessWaiting(task: Task): Steps {
  yield* annealings(task, { goal: 1e3, waiting: 1 });
}

function* annealings(task: Task, blend: { goal: number; waiting: number }): Steps {
  const random = createRandom(task.seed);
  for (let length = 1e6; ; length *= 4) {
    const progress = (work: number): number => work / Math.min(length, work + 0.95 * task.workLeft());
    yield* anneal(task, { start: task.best.order, blend, heat: [-3, -7], progress, random });
  }
}
