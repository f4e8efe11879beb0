// Fits a beam's guide to the table at hand: narrow passes try settings, and a wide pass uses the best.
import { sortedBy, sum } from "../../../shop/numbers";
import type { Steps } from "../../runtime/task";
import { BEAM } from "../tuning";

export type Settings<Guide> = Record<keyof Guide, number>;

export interface Presets<Guide> {
  /** Settings that did well on different kinds of table, the most common kind first. */
  presets: Guide[];
  /** How far to vary each setting. */
  spread: Guide;
}

export interface Beams<Guide extends Settings<Guide>> extends Presets<Guide> {
  widest: number;
  /** No pass takes less work than this for each unit of width. */
  leastWorkPerOrder: number;
  /** Offers the order that it finds, and returns its value. */
  pass: (parameters: Guide, width: number, workLeft: () => number) => Steps<number>;
}

export interface Tuner {
  /** Spends the work on trials, or with `isLast` on passes as wide as can be. */
  run: (workLeft: () => number, isLast: boolean) => Steps;
  bestValue: () => number;
}

export function createTuner<Guide extends Settings<Guide>>(beams: Beams<Guide>, random: () => number): Tuner {
  const vary = (guide: Guide): Guide => varied(guide, beams.spread, random);
  let current = beams.presets[0];
  let bestValue = Infinity;
  /** What the first and narrowest pass took. */
  let leastWork = 0;

  /** The pass is as wide as its work allows, which it finds out as it goes. */
  function* pass(parameters: Guide, workLeft: (done: number) => number): Steps<number> {
    let work = 0;
    const width = Math.max(1, Math.min(beams.widest, Math.floor(workLeft(0) / beams.leastWorkPerOrder)));
    const steps = beams.pass(parameters, width, () => workLeft(work));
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
    if (leastWork === 0) yield* pass(current, () => BEAM.firstPass);
    if (isLast || workLeft() < BEAM.leastTrialWidth * BEAM.trials * leastWork) {
      const enough = Math.max(leastWork, workLeft() / BEAM.leftoverParts);
      for (let parameters = current; workLeft() > enough; parameters = vary(current))
        yield* pass(parameters, workLeft);
      return;
    }

    const each = workLeft() / BEAM.trials;
    const trials = [...new Set([current, ...beams.presets])];
    while (trials.length < BEAM.trials) trials.push(vary(current));
    const results: { parameters: Guide; value: number }[] = [];
    for (const parameters of trials)
      results.push({ parameters, value: yield* pass(parameters, (done) => each - done) });
    const chosen = sortedBy(results, ({ value }) => value).slice(0, BEAM.chosenTrials);
    current = meanOf(chosen.map(({ parameters }) => parameters));
  }

  return { run, bestValue: () => bestValue };
}

/** Each parameter moved at random, by up to twice its spread × `scale`. */
export function varied<Guide extends Settings<Guide>>(
  guide: Guide,
  spread: Guide,
  random: () => number,
  scale = 1,
): Guide {
  return mapSettings(spread, (name) => guide[name] + scale * spread[name] * 2 * (random() - random()));
}

export function meanOf<Guide extends Settings<Guide>>(guides: Guide[]): Guide {
  return mapSettings(guides[0], (name) => sum(guides.map((guide) => guide[name])) / guides.length);
}

function mapSettings<Guide extends Settings<Guide>>(
  like: Guide,
  setting: (name: keyof Guide) => number,
): Guide {
  return Object.fromEntries(Object.keys(like).map((name) => [name, setting(name as keyof Guide)])) as Guide;
}
