import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { findShop, type SavedShop } from "../../excel/shops";
import { changeOptions } from "../actions/choosing";

import type { State, Store } from "../state/store";
import { Button } from "./common/controls";
import { lazy } from "./common/lazy";

const ShopFields = lazy(async () => (await import("./ShopFields")).ShopFields);

/**
 * Names the shop that the pane is about. One with no plan yet is offered the last one's hours. It looks alike before
 * and after a shop is first saved, or Solve would slip from under the click that ends the typing of a setting.
 */
export function ShopBar({ store, state }: { store: Store; state: State }): JSX.Element | null {
  const [opened, setOpened] = useState<string>();
  const { saved, table, result, tab, activity } = state;
  const selected = table?.kind === "table" && (tab === "table" || !result) ? table : undefined;
  const shop = findShop(saved, selected?.shop.id ?? (tab === "table" ? undefined : result?.shop));
  const own = shop ?? (selected?.reading.kind === "no-table" ? undefined : selected?.shop);
  if (!own) return null;
  const other = saved.shops.find((other) => other.id !== own.id && hoursOf(other) !== hoursOf());
  const last = selected && !own.plan && !activity ? other : undefined;

  function takeHours(): void {
    const { start, workingDays, shifts, holidays } = last!.options;
    // A start that is past is not the planner's choice for this shop, so a solve still asks about it.
    const { chosenStart } = store.state;
    void changeOptions(store, {
      start: own!.options.start ?? start,
      workingDays,
      shifts,
      holidays,
    });
    store.update({ chosenStart });
  }
  return (
    <div class="stack tight">
      <div class="heading-row">
        <small class="grow">
          {shop ? "Shop" : "New shop"}: <strong>{own.name}</strong>
        </small>
        <Button
          look="link"
          disabled={!shop || activity !== undefined}
          onClick={() => setOpened(opened === own.id ? undefined : own.id)}
        >
          {opened === own.id ? "Done" : "Rename or forget"}
        </Button>
      </div>
      {shop && opened === shop.id && !activity && <ShopFields key={shop.id} store={store} shop={shop} />}
      {last && (
        <Button look="link" disabled={hoursOf(last) === hoursOf(own)} onClick={takeHours}>
          Use the working hours of “{last.name}”
        </Button>
      )}
    </div>
  );
}

function hoursOf(shop?: SavedShop): string {
  const { workingDays, shifts, holidays } = shop?.options ?? {};
  return JSON.stringify([workingDays, shifts, holidays]);
}
