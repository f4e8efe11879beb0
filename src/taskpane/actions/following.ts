// Keeps the pane's table in step with the selection, the cells and the planner's choices.
import { isEditing } from "../../excel/run";
import { selectCell, selectedPlace, type Place } from "../../excel/selection";
import { watchWorkbook } from "../../excel/watch";
import { insertExample } from "../../excel/write";
import type { Example } from "../../report/example";
import type { Place as Cell } from "../../messages/message";
import { sameProblem } from "../../shop/same-problem";
import { errorNotice, exclusively, type State, type Store } from "../state/store";
import {
  isPlanOf,
  isTableOf,
  isUnmoved,
  problemOf,
  sourceOf,
  type ReadTable,
  type Table,
} from "../state/table";
import { currentTable } from "./current-table";
import { turnedTo } from "./last-plan";
import { savedOf } from "./settings";

/** Dragging out a selection sends a stream of events. */
const SETTLE_MS = 120;
/** A reading that takes longer is announced. */
const PATIENCE_MS = 700;

export async function followSelection(store: Store): Promise<void> {
  let timer: number | undefined;
  let missed = false;
  const isFree = (): boolean => store.state.visible && !store.state.activity;
  const soon = (): void => {
    clearTimeout(timer);
    missed = !isFree();
    if (!missed)
      timer = window.setTimeout(() => (isFree() ? refresh(store, "if needed") : soon()), SETTLE_MS);
  };
  const changed = (what: "selection" | "cells"): void => {
    if (what === "cells") edits++;
    soon();
  };
  store.subscribe(() => {
    // Not every change brings an event, so a pane that is opened again reads again.
    if (!store.state.visible) changed("cells");
    else if (missed) soon();
  });
  await watchWorkbook(changed);
  // Only now, so that no change can fall between the first reading and the first event.
  await refresh(store);
}

let latestRefresh = 0;
/** Counts the events after which a table must be read again, wherever the selection is. */
let edits = 0;
let lastRead: { table: Table; place: Place | null; edits: number } | undefined;

export async function refresh(store: Store, when: "always" | "if needed" = "always"): Promise<void> {
  const mine = ++latestRefresh;
  const { table: previous, tab, notice } = store.state;
  if (when === "always") edits++;
  const editsBefore = edits;
  const slow = setTimeout(() => mine === latestRefresh && store.update({ stale: true }), PATIENCE_MS);
  try {
    const saved = await savedOf(store);
    const place = await selectedPlace();
    const fresh = lastRead?.table === previous && lastRead?.edits === edits;
    if (fresh && isUnmoved(previous, lastRead!.place, place)) return;
    const table = await currentTable(saved, { ...store.state, table: previous });
    if (mine !== latestRefresh || store.state.table !== previous) return;
    // Deleting a sheet leads to another one, and deleting a table is an edit.
    const mayBeDeleted = lastRead?.edits !== editsBefore || lastRead.place?.sheetId !== place?.sheetId;
    lastRead = { table, place, edits: editsBefore };
    // A slow reading must not take away a tab or a notice that came after it began.
    const turned = store.state.activity ? { table } : turnedTo(store.state, table);
    const turns =
      store.state.tab === tab && store.state.notice === notice && isNews(table, store.state, turned);
    store.update(turns ? { ...turned, tab: "table", notice: undefined } : turned);
    // The planner has not asked for this, so its failure is no news.
    if (mayBeDeleted && store.state.result)
      void import("./deleted").then(({ noticeDeleted }) => noticeDeleted(store)).catch(() => undefined);
  } catch (error) {
    // While a cell is being edited, the last reading stands. The end of the edit brings a new one.
    if (mine === latestRefresh && !isEditing(error)) store.update({ notice: errorNotice(error) });
  } finally {
    clearTimeout(slow);
    if (mine === latestRefresh && store.state.stale) store.update({ stale: false });
  }
}

/** Whether the planner has turned to a table that its shop's plan is not about. */
function isNews(table: Table, state: State, turned: Partial<State>): boolean {
  const { table: previous, result, activity, notice, tab } = { ...state, ...turned, table: state.table };
  const problem = problemOf(table);
  if (table.kind !== "table" || table.reading.kind === "no-table") return false;
  // On the Replan tab the planner adds rows and looks things up.
  if (activity || (tab === "replan" && result)) return false;
  // A plan that was opened with the workbook says itself that its table has changed.
  if (problem && !previous && Boolean(isTableOf(table, result?.shop))) return false;
  // An order that could not be written stays in view, with the reason.
  if (result && result === state.result && !result.issued && notice) return false;
  // Another table's faults or question must not hide behind this plan's "Proven optimal".
  if (!problem) {
    const source = sourceOf(table);
    return source !== result?.best.source && (previous?.kind !== "table" || source !== sourceOf(previous));
  }
  return !sameProblem(problem, problemOf(previous)) && !isPlanOf(result?.best, problem);
}

export async function showCell(
  store: Store,
  table: ReadTable,
  { sheet, address }: Partial<Cell>,
): Promise<void> {
  store.update({ table: { ...table, kept: "mending" }, notice: undefined });
  try {
    await selectCell(sheet ?? table.id.sheet, address!);
  } catch (error) {
    store.update({ notice: errorNotice(error) });
  }
}

export async function addExample(store: Store, example: Example): Promise<void> {
  await exclusively(store, { kind: "writing", done: 0 }, () => insertExample(example));
  await refresh(store);
}
