// What speaks for a reading of a whole table or against it, in any language, and how much.
import type { SignCode } from "../../../messages/catalog/layouts";
import { sum } from "../../../shop/numbers";
import { holding, type Strengths } from "../evidence";

export interface Sign {
  sign: SignCode;
  weight: number;
}

/** A reading is taken unasked if it leads the next by this much. */
export const CLEAR_LEAD = 1.5;

/** A list of steps is one of the readings only from this score up. */
export const WORTH_WEIGHING = 0.5;

/** At this score or below, even the only reading is asked about. */
export const UNLIKELY = -4;

/** A sign of this weight gives a warning, and makes no reading unlikely. */
export const FAINT = -0.25;

/** For a sign at its full strength. */
const WEIGHTS: Record<SignCode, number> = {
  // A row a job.
  usual: 2,
  "no-times": -20,
  "rows-count-up": -8,
  "jobs-are-times": -6,
  "drops-machines": -4.5,
  "repeated-jobs": -4,
  "jobs-like-steps": FAINT,

  "same-times": -3,
  "like-routes": FAINT,
  "like-a-log": FAINT,
  "lone-machine": -1.5,
  "lone-numbers": FAINT,
  "machines-name-jobs": FAINT,

  // A row a step.
  "job-header": 3,
  "machine-header": 3,
  "steps-count": 4,
  "machine-names": 2,
  "shared-machines": 2,
  "full-routes": 1.25,
  "rows-together": 0.5,
  "job-first": 0.25,
  "job-details": 0.25,

  "single-steps": -3,
  "drops-times": -2,
  "bare-machines": -2,
  "few-rows": -4,
  "machine-columns": -5,
  "jobs-like-machines": -4,
  "own-names": -5,
  "drops-jobs": -2,
  "guessed-choices": -3,
  "guessed-jobs": -0.1,
  "steps-for-machines": -0.1,
  "same-step-twice": -4,

  // A row a route.
  "headers-fit": 8,
  "machines-once": 7,
  "two-in-a-cell": 4,
  "names-beside-times": 2,
};

const DECIMALS = 2;

export function signsOf(strengths: Strengths<SignCode>): Sign[] {
  return holding(strengths)
    .map((sign) => ({ sign, weight: Number((WEIGHTS[sign] * Number(strengths[sign])).toFixed(DECIMALS)) }))
    .filter(({ weight }) => weight);
}

export function scoreOf(signs: Sign[], ...without: SignCode[]): number {
  const counted = signs.filter(({ sign }) => !without.includes(sign));
  return Number(sum(counted.map(({ weight }) => weight)).toFixed(DECIMALS));
}
