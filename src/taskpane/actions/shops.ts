// What the planner does with a shop as a whole.
import { findShop, withoutShop, withShop } from "../../excel/shops";
import { tell, type Store } from "../state/store";
import { refresh } from "./following";
import { changeSaved } from "./settings";

/** Returns what is wrong with the name, if it is not taken. */
export function renameShop(store: Store, id: string, name: string): string | void {
  const { saved } = store.state;
  const shop = findShop(saved, id);
  if (name === "") return "Please type a name.";
  if (saved.shops.some((other) => other !== shop && other.name === name))
    return "Another shop has this name.";
  if (shop) void changeSaved(store, (saved) => withShop(saved, shop, (own) => ({ ...own, name })));
}

/** With its settings, its mapping, its pins and its last plan. No cell changes. */
export async function forgetShop(store: Store, id: string): Promise<void> {
  const { result, otherResults, lastPlans, saved } = store.state;
  const name = findShop(saved, id)?.name;
  store.update({
    result: result?.shop === id ? undefined : result,
    otherResults: otherResults.filter(({ shop }) => shop !== id),
    lastPlans: lastPlans.filter(({ shop }) => shop !== id),
    table: undefined,
    notice: undefined,
  });
  await changeSaved(store, (saved) => withoutShop(saved, id));
  await refresh(store);
  if (!store.state.notice) tell(store, `“${name}” is forgotten. Your sheets are as they were.`);
}

/** A plan has the customers' names, and so have its pins. */
export async function forgetPlans(store: Store): Promise<void> {
  store.update({ lastPlans: [], otherResults: [], notice: undefined });
  await changeSaved(store, (saved) => ({
    ...saved,
    shops: saved.shops.map((shop) => ({ ...shop, plan: undefined, pins: undefined })),
  }));
  if (!store.state.notice) tell(store, "The workbook no longer keeps a plan. Its sheets are as they were.");
}
