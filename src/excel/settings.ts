import { NO_SETTINGS, type Settings } from "./choices";
import { run } from "./run";

const KEY = "flowshop";
export const PLANS_KEY = "flowshop plans";

/** The format is loaded only for a workbook that has settings. */
export async function loadSettings(): Promise<Settings> {
  const stored = await loadSetting(KEY);
  return stored === undefined ? NO_SETTINGS : (await import("./settings-format")).parseSettings(stored);
}

/**
 * Applies a change to the settings as the workbook holds them now, since a co-author may have saved theirs, and
 * returns the outcome. What a newer version has saved is left alone.
 */
export async function saveSettings(change: (settings: Settings) => Settings): Promise<Settings> {
  const { parseSettings, printSettings } = await import("./settings-format");
  const save = async (context: Excel.RequestContext): Promise<Settings> => {
    const current = parseSettings(await settingValue(context, KEY));
    const settings = change(current);
    const text = printSettings(settings);
    // Writing them can empty Undo, so it is not done for nothing.
    if (!current.fromNewerVersion && text !== printSettings(current))
      context.workbook.settings.add(KEY, text);
    await context.sync();
    return settings;
  };
  return run("save the settings", save, { delayForCellEdit: true });
}

export function loadSetting(key: string): Promise<unknown> {
  return run("read the saved settings", (context) => settingValue(context, key), { delayForCellEdit: true });
}

export async function settingValue(context: Excel.RequestContext, key: string): Promise<unknown> {
  const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
  await context.sync();
  return setting.isNullObject ? undefined : setting.value;
}
