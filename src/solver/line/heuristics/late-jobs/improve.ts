// The search for better orders where the goal is few late jobs: rounds of growing length, each a turn of ruin and
// recreate, a turn of annealing, and a turn for less lateness.
import type { Line } from "../../../../shop/problem";
import { createRandom } from "../../../runtime/random";
import { turn, type Steps, type Task } from "../../../runtime/task";
import { createWorkspace } from "../../../runtime/workspace";
import { HAS_CONDITION } from "../../scope";
import { LATE_JOBS, ROUNDS } from "../../tuning";
import { anneal } from "../annealing/anneal";
import { neighbourhoodBytes } from "../annealing/neighbourhood";
import { improveTieBreak, roundsFor } from "../improve";
import { ruinAndRecreate } from "./ruin-and-recreate";

export function* improveLateJobs(task: Task<Line>): Steps {
  const random = createRandom(task.seed);
  const space = createWorkspace(neighbourhoodBytes(task.shop), task.vectors);
  const blend = { goal: 1, tieBreak: 0 };
  const { acceptance, tieShare } = LATE_JOBS;
  const annealingShare = HAS_CONDITION.position(task.shop)
    ? LATE_JOBS.annealingShareWithPositions
    : LATE_JOBS.annealingShare;

  for (;;) {
    for (let rounds = roundsFor(task); rounds > 0; rounds--) {
      const share = 1 / ROUNDS.growth ** (rounds - 1);
      yield* ruinAndRecreate(task, turn(task, share * (1 - annealingShare - tieShare)), random);
      // In the last round, each turn takes its part of what the turns before it have left.
      const isLast = rounds === 1;
      const workLeft = turn(
        task,
        isLast ? annealingShare / (annealingShare + tieShare) : share * annealingShare,
      );
      yield* anneal(task, space, { blend, acceptance, random, workLeft });
      yield* improveTieBreak({ ...task, workLeft: turn(task, isLast ? 1 : share * tieShare) });
    }
  }
}
