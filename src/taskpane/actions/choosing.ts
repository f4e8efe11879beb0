// What the planner chooses in the pane: it is saved with the workbook, and the table is read again.
import { machineSetting, withMachine, withOptions, withoutChoices } from "../../excel/choices";
import type { MachineSetting } from "../../shop/machine-settings";
import { momentNow } from "../../shop/now";
import type { Options } from "../../shop/options";
import type { Store } from "../state/store";
import type { ReadTable } from "../state/table";
import { refresh } from "./following";
import { changeSettings, type Change } from "./settings";
import { solveSelection } from "./solving";

/** Applies choices to the shop or to the selected table. */
export function changeOptions(store: Store, changes: Partial<Options>): Promise<void> {
  const { table } = store.state;
  const id = table?.kind === "table" ? table.id : undefined;
  if (changes.start !== undefined) store.update({ chosenStart: { start: changes.start, at: momentNow() } });
  return choose(store, (settings) => withOptions(settings, id, changes));
}

/** A function, so that it can be applied to what a co-author has set for the machine meanwhile. */
export type MachineChange = (setting: MachineSetting) => Partial<MachineSetting>;

export function changeMachine(store: Store, machine: string, change: MachineChange): Promise<void> {
  return choose(store, (settings) => {
    const setting = machineSetting(settings, machine);
    return withMachine(settings, { ...setting, ...change(setting) });
  });
}

export function forgetChoices(store: Store, table: ReadTable): Promise<void> {
  return choose(store, (settings) => withoutChoices(settings, table.id));
}

/** If the question interrupted a solve, the answer lets it go on: one click stays one click and an answer. */
export function answer(store: Store, changes: Partial<Options>): Promise<void> {
  const { table, interrupted } = store.state;
  const goesOn = table?.kind === "table" && interrupted === JSON.stringify(table.id);
  return (goesOn ? mendPlan : changeOptions)(store, changes);
}

/** Takes the mend for one of the plan's warnings, and solves again. */
export async function mendPlan(store: Store, changes: Partial<Options>): Promise<void> {
  // At once: while the table was being read, another click could take the solve's turn.
  await Promise.all([changeOptions(store, changes), solveSelection(store)]);
}

async function choose(store: Store, change: Change): Promise<void> {
  // Saving waits for the end of a cell's edit, and the pane must not.
  void changeSettings(store, change).then((byOthers) => (byOthers ? refresh(store) : undefined));
  await refresh(store);
}
