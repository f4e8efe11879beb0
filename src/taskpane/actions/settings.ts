// Keeps the pane's shops and the workbook's in step.
import { run } from "../../excel/run";
import { loadSaved } from "../../excel/settings";
import { NOTHING_SAVED, type Saved } from "../../excel/shops";
import { errorNotice, type Store } from "../state/store";

export type Change = (saved: Saved) => Saved;

/** The planner's changes that the workbook does not hold yet. One that could not be saved goes with the next. */
const unsaved: Change[] = [];
let saving: Promise<unknown> = Promise.resolve();

/**
 * Loads the workbook's shops when first needed. If that fails, nothing is read without them.
 * @param anew For a plan, since a co-author or Undo may have changed them. That does not wait for a cell's edit.
 */
export async function savedOf(store: Store, anew = false): Promise<Saved> {
  const before = store.state.saved;
  if (before === NOTHING_SAVED || (anew && unsaved.length === 0 && !before.fromNewerVersion)) {
    const saved = { ...(await loadSaved(before === NOTHING_SAVED)) };
    const hasPlans = store.state.lastPlans.length > 0 || saved.shops.some(({ plan }) => plan);
    const plans = hasPlans ? await import("../../excel/kept-plans") : undefined;
    // Another call may have been quicker, and the planner may have changed something since.
    if (store.state.saved === before)
      store.update({ saved, lastPlans: plans?.keptPlansOf(saved, store.state.lastPlans) ?? [] });
  }
  return store.state.saved;
}

export function hasUnsavedSettings(): boolean {
  return unsaved.length > 0;
}

/** Shows the change at once, and leaves it for the next saving. */
export function stageChange(store: Store, change: Change): void {
  unsaved.push(change);
  store.update({ saved: change(store.state.saved) });
}

/** Shows the change at once, and saves it. Resolves to whether that brought in a co-author's changes. */
export function changeSaved(store: Store, change: Change): Promise<boolean> {
  stageChange(store, change);
  return inTurn(() =>
    run("save the settings", (context) => save(store, context), { delayForCellEdit: true }),
  ).catch((error) => {
    store.update({ notice: errorNotice(error) });
    return false;
  });
}

/** Saves what is staged as a part of another write, and so of its step for Undo. */
export function saveStaged(store: Store, context: Excel.RequestContext): Promise<boolean> {
  return inTurn(() => save(store, context));
}

function inTurn(task: () => Promise<boolean>): Promise<boolean> {
  const done = saving.then(task);
  saving = done.catch(() => undefined);
  return done;
}

async function save(store: Store, context: Excel.RequestContext): Promise<boolean> {
  const changes = [...unsaved];
  if (changes.length === 0) return false;
  const [{ saveShops }, { printSaved }] = await Promise.all([
    import("../../excel/save-shops"),
    import("../../excel/settings-format"),
  ]);
  const stored = await saveShops(context, (current) => changes.reduce(applied, current));
  if (stored.fromNewerVersion) {
    store.update({ saved: { ...store.state.saved, fromNewerVersion: true } });
    return false;
  }
  unsaved.splice(0, changes.length);
  const saved = unsaved.reduce(applied, stored);
  if (printSaved(saved) === printSaved(store.state.saved)) return false;
  store.update({ saved });
  return true;
}

function applied(saved: Saved, change: Change): Saved {
  return change(saved);
}
