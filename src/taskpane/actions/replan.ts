// From what the planner has said on the Replan tab to a new plan.
import { forgetSheetsInUse } from "../../excel/sheet-cache";
import { withOptions, type KeptPlan } from "../../excel/shops";
import { dateSystem } from "../../excel/date-system";
import { carriedProgress } from "../../replan/carried-progress";
import { knownJobs } from "../../replan/known-jobs";

import { momentNow } from "../../shop/now";
import type { Problem } from "../../shop/problem";
import { routeOf, type JobProgress } from "../../shop/progress";
import { withOutages } from "../state/outages";
import type { ReplanRequest, Ticks } from "../state/replan-form";
import { taskOf } from "../state/replanning";
import { exclusively, type Store } from "../state/store";
import { changeOf, type ShopChange } from "../state/shop-tables";
import { problemOf, type ReadTable } from "../state/table";
import { mayStart } from "./drafts";
import { readAgain } from "./finding";
import { stopsAtMapping } from "./open-mapping";
import { changeSaved, savedOf } from "./settings";
import { solveTask } from "./solving";

const GONE = "The table of the last plan is gone. Select your table, and solve it on the Table tab.";
const UNREAD = "The table has a question or a cell to correct. Select it, and look at the Table tab.";

/** The last plan's table as it is now, whatever is selected. Throws if it cannot be planned. */
export async function tableOfPlan(
  store: Store,
  last: KeptPlan,
  change: ShopChange,
): Promise<{ table: ReadTable; problem: Problem }> {
  const saved = await savedOf(store);
  const shops = saved.shops.map((shop) => (shop.id === last.shop ? change(shop) : shop));
  const table = await readAgain({ ...saved, shops }, last.shop, store.state.table);
  if (table.kind !== "table" || table.reading.kind === "no-table") throw new Error(GONE);
  const problem = problemOf(table);
  if (!problem) throw new Error(table.reading.kind === "refused" ? table.reading.faults[0].message : UNREAD);
  return { table, problem };
}

/** By job. A tick stays with its job as rows come and go, and is dropped once that job's steps have changed. */
export function tickKeys(problem: Problem): string[] {
  const signs = knownJobs(problem).map(({ job, key, steps, due, details }, index) => ({
    sign: JSON.stringify([
      key ?? job,
      steps,
      due,
      details,
      routeOf(problem, index)
        .flat()
        .map(({ machine }) => machine),
    ]),
    job,
  }));
  const counts = new Map<string, number>();
  for (const { sign } of signs) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  // Twins have nothing but their numbers, which hold only while there are as many of them.
  return signs.map(({ sign, job }) =>
    counts.get(sign) === 1 ? sign : `${sign} ${job} of ${counts.get(sign)}`,
  );
}

/** As planned, but for the ticks. A table that says how far its steps are takes none. */
export function tickedProgress(planned: JobProgress[], problem: Problem, ticks: Ticks): JobProgress[] {
  if (problem.hasProgress === "steps" || ticks.size === 0) return planned;
  return tickKeys(problem).map((key, job) => ticks.get(key) ?? planned[job]);
}

/** The start and the downtime are saved only once it is clear that there is something to plan. */
export function replan(store: Store, last: KeptPlan, request: ReplanRequest): Promise<void> {
  const { start, ticks, outages, freezeHours } = request;
  const change: ShopChange = (shop) => withOutages(withOptions(shop, { start }), start, outages);
  if (!mayStart(store, "replan")) return Promise.resolve();
  return exclusively(store, { kind: "reading" }, async () => {
    await dateSystem();
    forgetSheetsInUse();
    await savedOf(store, true);
    const { table, problem } = await tableOfPlan(store, last, change);
    if (stopsAtMapping(store, table, () => replan(store, last, request))) return;
    const progress = tickedProgress(carriedProgress(last.report, problem).progress, problem, ticks);
    const task = taskOf(problem, last.report, { progress, freezeHours });
    void changeSaved(store, changeOf(table, change));
    store.update({ chosenStart: { start, at: momentNow() } });
    await solveTask(store, table, task);
  });
}
