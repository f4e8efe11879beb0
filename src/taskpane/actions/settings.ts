// Keeps the pane's settings and the workbook's in step.
import { NO_SETTINGS, type Settings } from "../../excel/choices";
import { loadSettings, saveSettings } from "../../excel/settings";
import { errorNotice, type Store } from "../state/store";

export type Change = (settings: Settings) => Settings;

/** Loads the workbook's settings when first needed. If that fails, nothing is read without them. */
export async function settingsOf(store: Store): Promise<Settings> {
  if (store.state.settings === NO_SETTINGS) {
    const settings = { ...(await loadSettings()) };
    // Another call may have been quicker, and the planner may have changed something since.
    if (store.state.settings === NO_SETTINGS) store.update({ settings });
  }
  return store.state.settings;
}

/** The planner's changes that the workbook does not hold yet. One that could not be saved goes with the next. */
const unsaved: Change[] = [];
let saving: Promise<unknown> = Promise.resolve();

export function hasUnsavedSettings(): boolean {
  return unsaved.length > 0;
}

/** Shows the change at once, and saves it. Resolves to whether that brought in a co-author's changes. */
export function changeSettings(store: Store, change: Change): Promise<boolean> {
  unsaved.push(change);
  store.update({ settings: change(store.state.settings), notice: undefined });
  const saved = saving
    .then(() => save(store))
    .catch((error) => {
      store.update({ notice: errorNotice(error) });
      return false;
    });
  saving = saved;
  return saved;
}

async function save(store: Store): Promise<boolean> {
  const changes = [...unsaved];
  if (changes.length === 0) return false;
  const { printSettings } = await import("../../excel/settings-format");
  const saved = await saveSettings((stored) => changes.reduce(applied, stored));
  if (saved.fromNewerVersion) {
    store.update({ settings: { ...store.state.settings, fromNewerVersion: true } });
    return false;
  }
  unsaved.splice(0, changes.length);
  const settings = unsaved.reduce(applied, saved);
  if (printSettings(settings) === printSettings(store.state.settings)) return false;
  store.update({ settings });
  return true;
}

function applied(settings: Settings, change: Change): Settings {
  return change(settings);
}
