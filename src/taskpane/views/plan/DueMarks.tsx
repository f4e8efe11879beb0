import type { JSX } from "preact";
import type { Plan } from "../../../shop/plan";
import type { Problem } from "../../../shop/problem";
import { pixelOf, type View } from "./timeline";

interface DueMarksProps {
  problem: Problem;
  plan: Plan;
  view: View;
  picked: number;
  /** Where the rows begin and end. */
  top: number;
  bottom: number;
}

/** A mark on the axis for each due date, filled where one is missed, and a line for the picked job's. */
export function DueMarks({ problem, plan, view, picked, top, bottom }: DueMarksProps): JSX.Element {
  const pixel = (job: number): number | undefined => {
    const due = problem.due?.[job] ?? null;
    // A date that was past at the start stands at the start.
    const time = due === null ? NaN : Math.max(0, due);
    return time >= view.from && time <= view.to ? Math.round(pixelOf(view, time)) : undefined;
  };
  const marks = (late: boolean): string => {
    const places = plan.jobs.flatMap(({ job, lateness }) =>
      lateness > 0 === late ? (pixel(job) ?? []) : [],
    );
    return [...new Set(places)].map((x) => `M${x} ${top + 1}l-4 -6h8z`).join("");
  };
  const own = pixel(picked);
  return (
    <>
      <path class="due" d={marks(false)} />
      <path class="due missed" d={marks(true)} />
      {own !== undefined && <path class="due-line" d={`M${own} ${top}V${bottom}`} />}
    </>
  );
}
