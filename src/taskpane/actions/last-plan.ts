// The last plans, as far as every pane needs them. The rest is loaded once the workbook holds one.
import type { KeptPlan } from "../../excel/choices";
import { loadSetting, PLANS_KEY } from "../../excel/settings";
import { isSimple } from "../../report/report";
import { resultOfKept } from "../state/result";
import type { Store } from "../state/store";

/** Reads them anew, since a co-author or Undo may have changed them. */
export async function loadLastPlans(store: Store): Promise<KeptPlan[]> {
  const before = store.state.lastPlans;
  const stored = await loadSetting(PLANS_KEY);
  const kept = stored ? (await import("../../excel/kept-plans")).parseKeptPlans(stored) : [];
  // A plan that was written meanwhile is newer than these.
  if (store.state.lastPlans === before)
    store.update({ lastPlans: [...before.filter(({ unsaved }) => unsaved), ...kept] });
  return store.state.lastPlans;
}

/**
 * In a workbook that was opened again. A plain table keeps its Solve button in view, and a click on the ribbon the
 * question or the fault at which it stopped.
 */
export async function showLastPlan(store: Store): Promise<void> {
  const [last] = await loadLastPlans(store);
  if (!last) return;
  const olderSheets = await (await import("../../excel/older-sheets")).countOlderSheets();
  if (store.state.result || store.state.activity) return;
  store.update({
    result: resultOfKept(last),
    olderSheets,
    tab: store.state.table || isSimple(last.report.problem) ? "table" : "plan",
  });
}
