import type { JSX } from "preact";
import { figureName } from "../../../shop/figures";
import type { Problem } from "../../../shop/problem";
import { compare, type Format } from "../format";

interface MoveCostProps {
  problem: Problem;
  /** The goal's, now and before the job was moved. */
  value: number;
  before: number;
  format: Format;
}

/** The summary is often scrolled out of view by then. Screen readers hear it there. */
export function MoveCost({ problem, value, before, format }: MoveCostProps): JSX.Element {
  return (
    <div class="move-cost" aria-hidden="true">
      <p class="figure">
        <span>{figureName(problem.goal, Boolean(problem.importance))}</span>{" "}
        <strong>{format.value(value)}</strong>
      </p>
      <small>{compare(value, before, "before the move", format)}</small>
    </div>
  );
}
