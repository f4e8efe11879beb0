// The pane must not speak of sheets and tables that the planner has deleted.
import { whatIsPresent } from "../../excel/defined-names";
import { countOlderSheets } from "../../excel/older-sheets";
import type { Store } from "../state/store";

export async function noticeDeleted(store: Store): Promise<void> {
  const { result: before, olderSheets: counted, saved } = store.state;
  if (!before?.shop) return;
  const present = await whatIsPresent(saved.shops, before.shop);
  const olderSheets = counted && (await countOlderSheets());
  const { result, activity } = store.state;
  // What was solved or written meanwhile is newer than this look.
  if (activity || result?.best !== before.best || result.issued !== before.issued) return;
  const written =
    result.written && present.sheets.includes(result.written.sheet) ? result.written : undefined;
  const tableGone = !present.table;
  if (written !== result.written || tableGone !== Boolean(result.tableGone))
    store.update({ result: { ...result, written, tableGone } });
  if (olderSheets !== counted) store.update({ olderSheets });
}
