import { findShop, withShop } from "../../excel/shops";
import { pinsOf, type Result } from "../state/result";
import type { Store } from "../state/store";
import { changeSaved } from "./settings";

/** Shows the plan as the planner has arranged it, and saves its pins with its shop. */
export function arrange(store: Store, result: Result): void {
  store.update({ result });
  const shop = findShop(store.state.saved, result.shop);
  const pins = pinsOf(result);
  if (shop && JSON.stringify(pins) !== JSON.stringify(shop.pins))
    void changeSaved(store, (saved) => withShop(saved, shop, (own) => ({ ...own, pins })));
}
