import { run } from "./run";
import { NOTHING_SAVED, type Saved } from "./shops";

export const SHOPS_KEY = "flowshop";
/** Where formats 1 and 2 kept their plans. */
export const PLANS_KEY = "flowshop plans";

/** The format is loaded only for a workbook that has saved something. */
export async function loadSaved(delayForCellEdit = true): Promise<Saved> {
  const stored = await run("read the saved settings", storedShops, { delayForCellEdit });
  if (stored.every((value) => value === undefined)) return NOTHING_SAVED;
  return (await import("./settings-format")).parseSaved(...stored);
}

export function storedShops(context: Excel.RequestContext): Promise<[shops: unknown, plans: unknown]> {
  return settingValues(context, SHOPS_KEY, PLANS_KEY) as Promise<[unknown, unknown]>;
}

export async function settingValues(context: Excel.RequestContext, ...keys: string[]): Promise<unknown[]> {
  const settings = keys.map((key) => context.workbook.settings.getItemOrNullObject(key).load("value"));
  await context.sync();
  return settings.map((setting) => (setting.isNullObject ? undefined : setting.value));
}
