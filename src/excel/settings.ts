import type { Settings } from "./choices";
import { run } from "./run";
import { parseSettings, printSettings } from "./settings-format";

const KEY = "flowshop";

export function loadSettings(): Promise<Settings> {
  return run("read the saved settings", stored, { delayForCellEdit: true });
}

/** Leaves alone what a newer version has saved, even if that was after the settings were loaded. */
export function saveSettings(settings: Settings): Promise<void> {
  const save = async (context: Excel.RequestContext): Promise<void> => {
    if ((await stored(context)).fromNewerVersion) return;
    context.workbook.settings.add(KEY, printSettings(settings));
    await context.sync();
  };
  return run("save the settings", save, { delayForCellEdit: true });
}

async function stored(context: Excel.RequestContext): Promise<Settings> {
  const setting = context.workbook.settings.getItemOrNullObject(KEY).load("value");
  await context.sync();
  return parseSettings(setting.isNullObject ? undefined : setting.value);
}
