// What the planner chooses in the pane: it is saved with the table's shop, and the table is read again.
import { hasCorrections, machineSetting, withMachine, withMapping, withOptions } from "../../excel/shops";
import type { MachineSetting } from "../../shop/machine-settings";
import { momentNow } from "../../shop/now";
import type { Options } from "../../shop/options";
import type { Mapping } from "../../table/mapping/format";
import type { Reading } from "../../table/outcome";
import { changeOf, withCorrectionsMapped, type ShopChange } from "../state/shop-tables";
import { shopOf, type Store } from "../state/store";
import { refresh } from "./following";
import { readShop } from "./reading";
import { changeSaved } from "./settings";
import { solveSelection } from "./solving";

/** @param mapping What an answer gives in place of options. */
export function changeOptions(store: Store, changes: Partial<Options>, mapping?: Mapping): Promise<void> {
  if (changes.start !== undefined) store.update({ chosenStart: { start: changes.start, at: momentNow() } });
  return choose(store, (shop) => withOptions(mapping ? withMapping(shop, mapping) : shop, changes));
}

/** For the selected table's shop. Without one, its tables are read afresh. */
export function saveMapping(store: Store, mapping: Mapping | undefined): Promise<void> {
  return choose(store, (shop) => withMapping(shop, mapping));
}

/** The pane's table as a draft would read it, with these options laid over the shop's. Nothing is saved or changed. */
export async function readWithMapping(
  { state }: Store,
  mapping: Mapping | undefined,
  changes: Partial<Options> = {},
): Promise<Reading> {
  const { table } = state;
  if (table?.kind !== "table") return { kind: "no-table", message: table?.message ?? "Select your table." };
  const shop = shopOf(state, table.shop);
  const draft = withOptions(mapping ? withMapping(shop, mapping) : shop, changes);
  return (await readShop(draft, table.selection)).reading;
}

/** A function, so that it can be applied to what a co-author has set for the machine meanwhile. */
export type MachineChange = (setting: MachineSetting) => Partial<MachineSetting>;

export function changeMachine(store: Store, machine: string, change: MachineChange): Promise<void> {
  return choose(store, (shop) => {
    const setting = machineSetting(shop, machine);
    return withMachine(shop, { ...setting, ...change(setting) });
  });
}

/** If the question interrupted a solve, the answer lets it go on: one click stays one click and an answer. */
export function answer(store: Store, changes: Partial<Options>, mapping?: Mapping): Promise<void> {
  const { table, interrupted } = store.state;
  const goesOn = table?.kind === "table" && interrupted === table.shop.id;
  return (goesOn ? mendPlan : changeOptions)(store, changes, mapping);
}

/** Takes the mend for one of the plan's warnings, and solves again. */
export async function mendPlan(store: Store, changes: Partial<Options>, mapping?: Mapping): Promise<void> {
  // At once: while the table was being read, another click could take the solve's turn.
  await Promise.all([changeOptions(store, changes, mapping), solveSelection(store)]);
}

async function choose(store: Store, change: ShopChange): Promise<void> {
  const { table } = store.state;
  if (table?.kind !== "table") return;
  store.update({ notice: undefined });
  // Saving waits for the end of a cell's edit, and the pane must not.
  void changeSaved(store, changeOf(table, change)).then((byOthers) =>
    byOthers ? refresh(store) : undefined,
  );
  await refresh(store);

  // Corrections may name a row by its number, and a new mapping may have brought in other tables.
  const now = store.state.table;
  if (now?.kind !== "table" || now === table || now.shop.id !== table.shop.id || now.reading.kind !== "read")
    return;
  if (now.shop.mapping || hasCorrections(now.shop))
    void changeSaved(store, changeOf(now, withCorrectionsMapped(now)));
}
