// From what the planner has said on the Replan tab to a new plan.
import { forgetSheetsInUse } from "../../excel/sheet-cache";
import { withOptions, type KeptPlan } from "../../excel/shops";
import { dateSystem } from "../../excel/date-system";
import { progressAsPlanned } from "../../replan/as-planned";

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

/** As planned, but for the ticks. One for a step that the table no longer has is dropped. */
export function tickedProgress(planned: JobProgress[], problem: Problem, ticks: Ticks): JobProgress[] {
  return planned.map((asPlanned, job) => {
    const tick = ticks.get(problem.jobs[job]);
    if (!tick) return asPlanned;
    const route = routeOf(problem, job);
    const fits = tick.running
      ? route[tick.done]?.some(({ machine }) => machine === tick.running!.machine)
      : tick.done <= route.length;
    return fits ? tick : asPlanned;
  });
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
    const progress = tickedProgress(progressAsPlanned(last.report, problem), problem, ticks);
    const task = taskOf(problem, last.report, { progress, freezeHours });
    void changeSaved(store, changeOf(table, change));
    store.update({ chosenStart: { start, at: momentNow() } });
    await solveTask(store, table, task);
  });
}
