// The plan that the pane shows is that of the shop which the planner has turned to.
import { findShop } from "../../excel/shops";
import { isSimple } from "../../report/report";
import { resultOfKept, type Result } from "../state/result";
import type { State, Store } from "../state/store";
import type { Table } from "../state/table";
import { savedOf } from "./settings";

/**
 * In a workbook that was opened again. A plain table keeps its Solve button in view, and a click on the ribbon the
 * question or the fault at which it stopped.
 */
export async function showLastPlan(store: Store): Promise<void> {
  await savedOf(store);
  const [last] = store.state.lastPlans;
  if (!last) return;
  const olderSheets = await (await import("../../excel/older-sheets")).countOlderSheets();
  const { result, activity, table } = store.state;
  store.update({ olderSheets });
  if (result || activity || table?.kind === "table") return;
  store.update({
    result: resultOfShop(store.state, last.shop),
    tab: table || isSimple(last.report.problem) ? "table" : "plan",
  });
}

/** What changes as the pane turns to this table. Another shop's plan waits as the planner left it. */
export function turnedTo(state: State, table: Table): Partial<State> {
  const { result, otherResults, notice } = state;
  if (table.kind !== "table" || table.shop.id === result?.shop) return { table };
  // On the Replan tab the planner looks things up, and any cells can look like a table.
  const isAside = table.reading.kind === "no-table" || (state.tab === "replan" && !state.activity);
  if (isAside && !findShop(state.saved, table.shop.id)) return { table };
  return {
    table,
    // A question about one shop must not be answered while another is in view.
    ...(notice?.shop && notice.shop !== table.shop.id && { notice: undefined }),
    result: resultOfShop(state, table.shop.id),
    otherResults: [...otherResults.filter(({ shop }) => shop !== table.shop.id), ...(result ? [result] : [])],
  };
}

function resultOfShop({ saved, otherResults, lastPlans }: State, id: string): Result | undefined {
  const last = lastPlans.find(({ shop }) => shop === id);
  return (
    otherResults.find(({ shop }) => shop === id) ?? (last && resultOfKept(last, findShop(saved, id)?.pins))
  );
}
