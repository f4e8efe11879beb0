// Knows a table again after rows or columns were put before it, or taken away.
import { parseArea } from "../grid/address";
import { isWorkshop, type Problem } from "../shop/problem";
import type { KeptPlan, TablePlace } from "./choices";
import { rangeOf } from "./ranges";

/** The places on its sheet where the table of this plan stood for earlier plans, and no longer does. */
export async function formerPlaces(
  context: Excel.RequestContext,
  { place, report }: KeptPlan,
  lastPlans: KeptPlan[],
): Promise<TablePlace[]> {
  const places = lastPlans
    .filter((last) => last.place.sheetId === place.sheetId && last.place.corner !== place.corner)
    .filter((last) => haveSameJobs(last.report.problem, report.problem))
    .map((last) => last.place);
  if (places.length === 0) return [];
  const worksheet = context.workbook.worksheets.getItemOrNullObject(place.sheetId);
  await context.sync();
  if (worksheet.isNullObject) return [];
  // A table that was copied still begins as its copy does. Its corner alone may be empty.
  const [own, ...others] = [place, ...places].map(({ corner }) =>
    rangeOf(worksheet, { ...parseArea(corner)!, columns: 2 }).load("values"),
  );
  await context.sync();
  return places.filter((_, i) => others[i].values.join() !== own.values.join());
}

/** Most jobs of the smaller one are in the other, by name and by times: two halls can number their jobs alike. */
function haveSameJobs(a: Problem, b: Problem): boolean {
  const jobsOf = (problem: Problem): string[] =>
    problem.jobs.map((name, job) =>
      JSON.stringify([name, isWorkshop(problem) ? problem.routes[job] : problem.times[job]]),
    );
  const known = new Set(jobsOf(a));
  return 2 * jobsOf(b).filter((job) => known.has(job)).length > Math.min(a.jobs.length, b.jobs.length);
}
