import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { findShop, type SavedShop } from "../../excel/shops";
import { changeOptions } from "../actions/choosing";

import type { State, Store } from "../state/store";
import { Button } from "./common/controls";
import { lazy } from "./common/lazy";

const ShopFields = lazy(async () => (await import("./ShopFields")).ShopFields);

/** Names the shop that the pane is about. A shop with no plan and no hours yet is offered the last one's. */
export function ShopBar({ store, state }: { store: Store; state: State }): JSX.Element | null {
  const [opened, setOpened] = useState<string>();
  const { saved, table, result, tab, activity } = state;
  const selected = table?.kind === "table" && (tab === "table" || !result) ? table : undefined;
  const shop = findShop(saved, selected?.shop.id ?? (tab === "table" ? undefined : result?.shop));
  const isNew = selected?.reading.kind === "read" && !shop?.plan && !hasHours(shop ?? selected.shop);
  const last = isNew && !activity ? saved.shops.find(hasHours) : undefined;
  if (!shop && !last) return null;

  function takeHours(): void {
    const { start, workingDays, shifts, holidays } = last!.options;
    // A start that is past is not the planner's choice for this shop, so a solve still asks about it.
    const { chosenStart } = store.state;
    void changeOptions(store, {
      start: (shop ?? selected!.shop).options.start ?? start,
      workingDays,
      shifts,
      holidays,
    });
    store.update({ chosenStart });
  }
  return (
    <div class="stack tight">
      {shop && (
        <div class="heading-row">
          <small class="grow">
            Shop: <strong>{shop.name}</strong>
          </small>
          <Button
            look="link"
            disabled={activity !== undefined}
            onClick={() => setOpened(opened === shop.id ? undefined : shop.id)}
          >
            {opened === shop.id ? "Done" : "Rename or forget"}
          </Button>
        </div>
      )}
      {shop && opened === shop.id && !activity && <ShopFields key={shop.id} store={store} shop={shop} />}
      {last && (
        <Button look="link" onClick={takeHours}>
          Use the working hours of “{last.name}”
        </Button>
      )}
    </div>
  );
}

function hasHours({ options: { workingDays, shifts, holidays } }: SavedShop): boolean {
  return Boolean(workingDays ?? shifts ?? holidays);
}
