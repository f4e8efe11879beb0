// Signs with weights, from which every stage decides: what a row or a column is, and which reading is best.
import { largest, sum } from "../../shop/numbers";

/** How far each sign holds, of which 1 or true is in full. */
export type Strengths<Sign extends string> = Partial<Record<Sign, number | boolean>>;

/** The signs that hold, in the order in which they are given. */
export function holding<Sign extends string>(strengths: Strengths<Sign>): Sign[] {
  return (Object.keys(strengths) as Sign[]).filter((sign) => strengths[sign]);
}

function weightsOf<Sign extends string>(weights: Record<Sign, number>, strengths: Strengths<Sign>): number[] {
  return holding(strengths).map((sign) => weights[sign] * Number(strengths[sign]));
}

/** For signs that add to each other. */
export function weigh<Sign extends string>(
  weights: Record<Sign, number>,
  strengths: Strengths<NoInfer<Sign>>,
): number {
  return sum(weightsOf(weights, strengths));
}

/** For signs that say the same, some more surely than others. 0 if none holds. */
export function strongest<Sign extends string>(
  weights: Record<Sign, number>,
  strengths: Strengths<NoInfer<Sign>>,
): number {
  return largest(weightsOf(weights, strengths));
}
