// What the workbook keeps with each sheet that the pane writes.
import { samePlace, type KeptPlan, type TablePlace } from "../../excel/choices";
import { keepPlan } from "../../excel/kept-plans";
import { formerPlaces } from "../../excel/moved-tables";
import { logSheet, olderOf } from "../../excel/sheet-log";
import type { State } from "../state/store";

/** Saves the plan as its table's last, and logs the sheet. Returns what that changes in the pane. */
export async function keep(
  worksheet: Excel.Worksheet,
  kind: string,
  kept: KeptPlan,
  lastPlans: KeptPlan[],
): Promise<Pick<State, "lastPlans" | "olderSheets">> {
  const { place, report } = kept;
  const former = await formerPlaces(worksheet.context, kept, lastPlans);
  const fits = await keepPlan(worksheet.context, kept);
  const tableAt = ({ sheetId, corner }: TablePlace): string => sheetId + corner;
  const about = { kind, table: tableAt(place), madeAt: report.madeAt! };
  const log = await logSheet(worksheet, about, former.map(tableAt));
  await worksheet.context.sync();
  const others = lastPlans.filter((other) => !samePlace(other.place, place));
  return { lastPlans: [{ ...kept, unsaved: !fits }, ...others], olderSheets: olderOf(log).length };
}
