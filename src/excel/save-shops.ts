import { updateNames } from "./defined-names";
import { PLANS_KEY, SHOPS_KEY, storedShops } from "./settings";
import { parseSaved, printSaved } from "./settings-format";
import type { Saved } from "./shops";

/**
 * Applies a change to the shops as the workbook holds them now, since a co-author may have saved theirs, and
 * returns the outcome. What a newer version has saved is left alone.
 */
export async function saveShops(
  context: Excel.RequestContext,
  change: (saved: Saved) => Saved,
): Promise<Saved> {
  const [stored, plans] = await storedShops(context);
  const current = parseSaved(stored, plans);
  const saved = change(current);
  const text = printSaved(saved);
  // Writing can empty Undo, so it is not done for nothing.
  if (current.fromNewerVersion || text === printSaved(current)) return saved;
  await updateNames(context, current.shops, saved.shops);
  context.workbook.settings.add(SHOPS_KEY, text);
  if (plans !== undefined) context.workbook.settings.getItem(PLANS_KEY).delete();
  await context.sync();
  return saved;
}
