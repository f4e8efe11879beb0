// Tabu search inside a small population, after Peng, Lü and Cheng: each run starts between two good plans. The
// plans must keep a distance that shrinks as the work runs out (Constantino and Segura).
import { sortedBy } from "../../../../shop/numbers";
import { isProven } from "../../../runtime/incumbent";
import { PAUSE, type Steps } from "../../../runtime/task";
import { listBy, type Model, type Sequence } from "../../model";
import { bestSequence, offer, OFFER_WORK } from "../../offer";
import { covers, type Scope } from "../../scope";
import { TUNING } from "../../tuning";
import type { Context } from "../annealing";
import { queueRoom } from "./graph";
import { createTabuSearch, type TabuSearch } from "./search";

/** A plan's times must be its graph's longest paths. */
const LONGEST_PATHS: Scope = {
  goals: ["makespan"],
  conditions: ["counts", "due", "release", "importance", "freeFrom", "changeovers"],
};

export function canEvolve(model: Model): boolean {
  return covers(LONGEST_PATHS, model.shop) && queueRoom(model) <= 1e6;
}

type Member = TabuSearch["record"];

/** `fresh` gives a new plan to start from each time. */
export function* evolve(
  { model, best, random }: Context,
  fresh: () => Sequence,
  workLeft: () => number,
): Steps {
  const { steps } = model;
  const search = createTabuSearch(model, random);
  const total = workLeft();
  const runWork = Math.max(total / TUNING.runs, TUNING.leastRun * steps * steps);
  const size = Math.max(2, Math.min(TUNING.population, Math.floor(total / runWork / 6)));
  const goesOn = (): boolean => workLeft() > 0 && !isProven(best);
  let members: Member[] = [];
  let known = Infinity;

  function* improved(start: Sequence): Steps<Member> {
    const { record } = search;
    search.load(start);
    yield OFFER_WORK * steps;
    for (
      let [stalled, nextOffer] = [0, 0];
      stalled < runWork && goesOn() && record.makespan > best.lowerBound;
    ) {
      const before = record.makespan;
      let work = 0;
      while (work < Math.min(PAUSE, runWork / 4)) work += search.iterate();
      stalled = record.makespan < before ? 0 : stalled + work;
      nextOffer -= work;
      if (nextOffer <= 0 && share(record)) nextOffer = 30 * OFFER_WORK * steps;
      yield work;
    }
    share(record);
    return { makespan: record.makespan, starts: record.starts.slice(), modes: record.modes.slice() };
  }

  function share({ makespan, starts, modes }: Member): boolean {
    if (makespan >= best.value) return false;
    offer(model, best, { list: listBy(starts, steps), modes }, starts);
    known = best.value;
    return true;
  }

  /** Any mean of two plans' starts keeps the order of all steps on which they agree. */
  function between(a: Member, b: Member): Sequence {
    const weight = 0.3 + 0.4 * random();
    const noise = distance(a, b) < TUNING.tooNear ? TUNING.shake * model.usualTime : 0;
    const shifts = model.release.map(() => noise * random());
    const fromA = model.release.map(() => +(random() < weight));
    const starts = a.starts.map(
      (start, step) => weight * start + (1 - weight) * b.starts[step] + shifts[model.jobOf[step]],
    );
    return {
      list: listBy(starts, steps),
      modes: a.modes.map((mode, step) => (fromA[model.jobOf[step]] ? mode : b.modes[step])),
    };
  }

  /** How far the steps lie apart on average, in usual times. */
  function distance(a: Member, b: Member): number {
    let apart = 0;
    for (let step = 0; step < steps; step++) apart += Math.abs(a.starts[step] - b.starts[step]);
    return apart / steps / model.usualTime;
  }

  /** Drops the worst of those that are too near a better one, or else the worst. */
  function survivors(all: Member[], least: number): Member[] {
    const ranked = sortedBy(all, ({ makespan }) => makespan);
    const nearest = ranked.map((member, i) =>
      Math.min(...ranked.slice(0, i).map((other) => distance(member, other))),
    );
    const closest = Math.min(...nearest);
    ranked.splice(closest < least ? nearest.indexOf(closest) : ranked.length - 1, 1);
    return ranked;
  }

  members.push(yield* improved(bestSequence(model, best)));
  while (members.length < size && goesOn()) members.push(yield* improved(fresh()));
  const spread =
    members.reduce((all, member) => all + distance(member, members[0]), 0) / Math.max(1, members.length - 1);
  while (goesOn()) {
    const first = Math.floor(random() * size);
    const second = (first + 1 + Math.floor(random() * (size - 1))) % size;
    const isNews = best.value < known && workLeft() < TUNING.listenFrom * total;
    known = isNews ? best.value : known;
    const child = yield* improved(
      isNews ? bestSequence(model, best) : between(members[first], members[second]),
    );
    members = survivors(
      [child, ...members],
      Math.max(0.01, (TUNING.diversity * spread * workLeft()) / total),
    );
    yield size * size * steps;
  }
}
