// Small workshops with any conditions, for proofs.
import type { Choice, Goal, TimeOff, Workshop } from "../../src/shop/problem";
import { createRandom } from "../../src/solver/runtime/random";

export const WORKSHOP_CONDITIONS = [
  "counts",
  "any",
  "choices",
  "time off",
  "release",
  "importance",
  "position",
  "freeFrom",
  "changeovers",
];

/** `steps` are dealt out to the jobs, each on any machine, so routes differ and may come back. Times are 1 to 99. */
export function generatedWorkshop(
  seed: number,
  [jobs, machines, steps]: number[],
  goal: Goal,
  conditions: string[],
): Workshop {
  const random = createRandom(seed);
  const upTo = (most: number): number => Math.floor(random() * (most + 1));
  const has = (condition: string): boolean => conditions.includes(condition);
  const list = <T>(length: number, item: (index: number) => T): T[] =>
    Array.from({ length }, (_, index) => item(index));
  const span = (50 * steps) / Math.min(jobs, machines);

  function choices(): Choice[] {
    const first = upTo(machines - 1);
    const count = has("choices") ? 1 + upTo(Math.min(2, machines - 1)) : 1;
    return list(count, (i) => ({ machine: (first + i) % machines, time: 1 + upTo(98) }));
  }

  function timeOff(): TimeOff {
    const from = upTo(span);
    const pauses = [{ from, to: from + 20 + upTo(100) }];
    return random() < 0.5 ? { pauses } : { pauses, repeat: { from: 0, every: pauses[0].to + 100 } };
  }

  const routes = list(jobs, (job) => list(Math.floor((steps + job) / jobs), choices));
  const counts = list<number>(machines, (machine) => (has("counts") && machine % 2 === 0 ? 2 : 1));
  if (has("any")) counts[machines - 1] = Infinity;
  const shop: Workshop = {
    goal,
    routes,
    counts,
    due: routes.map((route) => 40 * route.length + upTo(0.6 * span)),
  };
  if (has("time off")) shop.timeOff = counts.map((count) => list(count === Infinity ? 1 : count, timeOff));
  if (has("release")) shop.release = list(jobs, () => upTo(span / 3));
  if (has("importance")) shop.importance = list(jobs, () => 1 + upTo(9));
  if (has("position")) shop.position = list(jobs, (job) => (job === 0 ? 0 : null));
  if (has("freeFrom")) shop.freeFrom = list(machines, () => upTo(100));
  if (has("changeovers")) {
    const families = ["A", "B", "C", "D"];
    const table = (): number[][] =>
      families.map((from) => families.map((to) => (from === to ? 0 : upTo(50))));
    shop.changeovers = {
      families,
      family: list(jobs, (job) => job % families.length),
      times: list(machines, table),
    };
  }
  return shop;
}
