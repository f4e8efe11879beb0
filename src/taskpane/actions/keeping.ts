// What the workbook keeps with each sheet that the pane writes.
import { withPlansThatFit } from "../../excel/kept-plans";
import { logSheet, olderOf } from "../../excel/sheet-log";
import { findShop, withShop } from "../../excel/shops";
import { storePlan } from "../../replan/stored-plan";
import type { Report } from "../../report/report";
import type { State, Store } from "../state/store";
import { saveStaged, stageChange } from "./settings";

/** Saves the plan as its shop's last, and logs the sheet. Returns what that changes in the pane. */
export async function keep(
  store: Store,
  worksheet: Excel.Worksheet,
  { kind, shop: id, report }: { kind: string; shop: string; report: Report },
): Promise<Pick<State, "lastPlans" | "olderSheets">> {
  const madeAt = report.madeAt!;
  // A plan that is too large still takes the place of the last one, which would now be out of date.
  const plan = storePlan({ madeAt, report }) ?? undefined;
  const shop = findShop(store.state.saved, id);
  if (shop)
    stageChange(store, (saved) => withPlansThatFit(withShop(saved, shop, (own) => ({ ...own, plan }))));
  await saveStaged(store, worksheet.context);
  const log = await logSheet(worksheet, { kind, table: id, madeAt });
  await worksheet.context.sync();
  const { saved, lastPlans } = store.state;
  const kept = { shop: id, report, text: saved.fromNewerVersion ? undefined : plan };
  return {
    lastPlans: [kept, ...lastPlans.filter(({ shop }) => shop !== id)],
    olderSheets: olderOf(log).length,
  };
}
