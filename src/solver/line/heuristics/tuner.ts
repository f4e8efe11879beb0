// Fits a beam's guide to the table at hand: narrow passes try settings, and a wide pass uses the best.
import { sortedBy, sum } from "../../../shop/numbers";
import type { Steps } from "../../runtime/task";

type Settings<Taste> = Record<keyof Taste, number>;

export interface Beams<Taste extends Settings<Taste>> {
  /** Settings that did well on different kinds of table, the most common kind first. */
  tastes: Taste[];
  /** How far to vary each setting. */
  spread: Taste;
  widest: number;
  /** No pass takes less work than this for each unit of width. */
  leastWorkPerOrder: number;
  /** Offers the order that it finds, and returns its value. */
  pass: (taste: Taste, width: number, workLeft: () => number) => Steps<number>;
}

export interface Tuner {
  /** Spends the work on trials, or with `isLast` on passes as wide as can be. */
  run: (workLeft: () => number, isLast: boolean) => Steps;
  bestValue: () => number;
}

const TRIALS = 8;
const FIRST_PASS = 3e5;

/** The next setting is the mean of the best few, since one narrow pass can be lucky. */
const CHOSEN = 3;

export function createTuner<Taste extends Settings<Taste>>(beams: Beams<Taste>, random: () => number): Tuner {
  const names = Object.keys(beams.spread) as (keyof Taste)[];
  const make = (setting: (name: keyof Taste) => number): Taste =>
    Object.fromEntries(names.map((name) => [name, setting(name)])) as Taste;
  const vary = (taste: Taste): Taste =>
    make((name) => taste[name] + beams.spread[name] * 2 * (random() - random()));
  let current = beams.tastes[0];
  let bestValue = Infinity;
  /** What the first and narrowest pass took. */
  let leastWork = 0;

  /** The pass is as wide as its work allows, which it finds out as it goes. */
  function* pass(taste: Taste, workLeft: (done: number) => number): Steps<number> {
    let work = 0;
    const width = Math.max(1, Math.min(beams.widest, Math.floor(workLeft(0) / beams.leastWorkPerOrder)));
    const steps = beams.pass(taste, width, () => workLeft(work));
    for (let next = steps.next(); ; next = steps.next()) {
      if (next.done) {
        leastWork ||= work;
        bestValue = Math.min(bestValue, next.value);
        return next.value;
      }
      work += next.value;
      yield next.value;
    }
  }

  function* run(workLeft: () => number, isLast: boolean): Steps {
    if (beams.widest < 1) return;
    if (leastWork === 0) yield* pass(current, () => FIRST_PASS);
    if (isLast || workLeft() < 3 * TRIALS * leastWork) {
      const enough = Math.max(leastWork, workLeft() / 10);
      for (let taste = current; workLeft() > enough; taste = vary(current)) yield* pass(taste, workLeft);
      return;
    }

    const each = workLeft() / TRIALS;
    const tastes = [...new Set([current, ...beams.tastes])];
    while (tastes.length < TRIALS) tastes.push(vary(current));
    const results: { taste: Taste; value: number }[] = [];
    for (const taste of tastes) results.push({ taste, value: yield* pass(taste, (done) => each - done) });
    const chosen = sortedBy(results, ({ value }) => value).slice(0, CHOSEN);
    current = make((name) => sum(chosen.map(({ taste }) => taste[name])) / CHOSEN);
  }

  return { run, bestValue: () => bestValue };
}
