// The paper's level-by-level search with a cap on each level's width, which makes it a beam search
// (Libralesso, Focke, Secardin and Jost, EJOR 301, 2022). It looks for little waiting in a plain line.
import type { Order } from "../../../../shop/problem";
import { COUNT, STEPS, THRESHOLD } from "../../kernels/layout";
import { GROUP } from "../../kernels/score-children";
import type { Workspace } from "../../../runtime/workspace";
import { PAUSE, type Steps } from "../../../runtime/task";
import { BEAM } from "../../tuning";
import { createGuide, type GuideParameters } from "./guide";
import { createLevels, type Level, type Levels } from "./levels";
import { createWidthControl } from "./width-control";
import { OVERFILL } from "./shortlist";
import type { Surrogate } from "./surrogate";
import { createBackPointers } from "./back-pointers";

export interface Pass {
  parameters: GuideParameters;
  width: number;
  /** The work that is left for this pass. It narrows to finish within that. */
  workLeft: () => number;
}

/** Returns the best order found, as the shop's jobs. */
export function* beam(surrogate: Surrogate, space: Workspace, pass: Pass): Steps<Order> {
  const { jobs, machines } = surrogate;
  space.used = 0;
  const levels = createLevels(surrogate, space, pass.width);
  const { shortlist, common, slots } = levels;
  const { tally } = shortlist;
  const backPointers = createBackPointers(space, pass.width * jobs, 32 * levels.words);
  const guide = createGuide(
    surrogate,
    pass.parameters,
    pass.width < BEAM.narrowWidth ? BEAM.narrowUpdates : BEAM.wideUpdates,
  );
  const widthControl = createWidthControl(pass.width, pass.workLeft);
  let work = 30 * jobs * machines + 100_000;
  let count = 1;
  startEmpty(surrogate, levels);

  /** Returns the work done, but for the kernel's steps. */
  function listChildren(level: Level, parents: number, stride: number, keep: number): number {
    let listed = 0;
    for (let parent = 0; parent < parents;) {
      parent = level.scoreChildren(parent, parents, stride, OVERFILL * keep);
      listed += tally[COUNT];
      shortlist.cut(keep);
    }
    return 25 * listed + (parents / stride) * (40 + 2 * machines + 4 * levels.words);
  }

  for (let placed = 0; placed < jobs; placed++) {
    const level = levels.pair[placed % 2];
    const width = widthControl.width(jobs - placed, work);
    work += guide(levels.ranking, level.placed, level.free, common);
    prepareScoring(levels, level, count);

    let levelWork = 0;
    shortlist.clear();
    if (count >= BEAM.sample.leastStride * BEAM.sample.parents) {
      // A sample of the parents tells what score will make the cut, so that few children are listed in vain.
      const stride = Math.min(BEAM.sample.mostStride, Math.floor(count / BEAM.sample.parents));
      levelWork += listChildren(level, count, stride, Math.ceil((BEAM.sample.margin * width) / stride));
      tally[COUNT] = 0;
      tally[THRESHOLD] = Math.min(tally[THRESHOLD], 2 ** 31 - 2) + 1;
    }
    levelWork += listChildren(level, count, 1, width);
    levelWork += tally[STEPS] * (2 * machines + 12) + tally[COUNT] * (60 + 5 * machines);

    widthControl.record(levelWork / Math.max(count, tally[COUNT]));

    const mask = (2 << (32 - Math.clz32(tally[COUNT]))) - 1;
    slots.fill(-1, 0, mask + 1);
    common.fill(-1);
    count = level.buildChildren(tally[COUNT], mask, pass.parameters.caution);
    backPointers.add(shortlist.children.subarray(0, count));

    work += levelWork;
    if (work < PAUSE) continue;
    yield work;
    work = 0;
  }
  yield work;

  const { totals } = levels.pair[jobs % 2];
  let at = 0;
  for (let i = 1; i < count; i++) if (totals[i] < totals[at]) at = i;
  return backPointers.follow(at).map((job) => surrogate.source[job]);
}

function startEmpty({ jobs, free }: Surrogate, { pair: [level], common, words }: Levels): void {
  level.free.fill(free[free.length - 1], 0, free.length + 1).set(free);
  level.totals[0] = level.hashes[0] = 0;
  // Lanes past the last job count as placed.
  common.fill(0);
  for (let lane = jobs; lane < 32 * words; lane++) common[lane >> 5] |= 1 << lane;
  level.placed.set(common);
}

/** Jobs that every parent holds need no scoring, and most parents agree on most jobs. */
function prepareScoring(
  { ranking, common, open, floors, bases }: Levels,
  { totals }: Level,
  count: number,
): void {
  let groups = 0;
  for (let group = 0; group < floors.length; group++) {
    const bits = (common[group >> 2] >>> (GROUP * (group & 3))) & 255;
    if (bits === 255) continue;
    open[groups++] = group;
    floors[group] = 2 ** 30;
    for (let lane = 0; lane < GROUP; lane++) {
      if (!(bits & (1 << lane)))
        floors[group] = Math.min(floors[group], ranking.penalties[group * GROUP + lane]);
    }
  }
  open[groups] = -1;
  const { totalRate } = ranking;
  for (let i = 0; i < count; i++) bases[i] = (totals[i] - totals[0]) * totalRate;
}
