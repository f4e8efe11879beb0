// On request: what one more machine or some overtime would save. Each is read as if the planner had set it.
import { machineSetting, withMachine } from "../../excel/shops";
import type { Report } from "../../report/report";
import { planOf } from "../../shop/plan";
import { isWorkshop, type Problem } from "../../shop/problem";
import {
  outcomeOf,
  remediesFor,
  savingOf,
  withNewMachineFree,
  withRemedy,
  type Outcome,
  type Remedy,
} from "../../shop/remedies";
import { withOvertaking } from "../../shop/workshop";
import { solve } from "../../workers/browser";
import { taskOf } from "../state/replanning";
import type { Store } from "../state/store";
import { isPlanOf, problemOf } from "../state/table";
import { readAgain } from "./finding";
import { readShop } from "./reading";

export interface Trial {
  remedy: Remedy;
  /** Absent where the table cannot be planned with it. */
  saving?: Outcome;
}

/** About so many seconds of work for each. */
const EFFORT = 1;

/** Yields them as they are tried. Nothing is saved or written. */
export async function* tryRemedies(
  store: Store,
  id: string,
  report: Report,
  signal: AbortSignal,
): AsyncGenerator<Trial> {
  const { problem, plan, solution } = report;
  const table = await readAgain(store.state.saved, id, store.state.table);
  if (table.kind !== "table" || !isPlanOf(report, problemOf(table)))
    throw new Error(
      "The table or its settings have changed since this plan was made. Please solve again first.",
    );
  const solved = async (shop: Problem): Promise<Outcome> => {
    const request = {
      limit: { effort: EFFORT },
      start: solution.order,
      timetable: solution.timetable,
      signal,
    };
    return outcomeOf(shop, planOf(shop, await solve(shop, request)));
  };
  // What a longer search or overtaking would bring by itself must not be credited to a remedy.
  const befores = new Map<boolean, Outcome>();
  for (const remedy of remediesFor(problem, plan)) {
    const changed = withMachine(table.shop, withRemedy(machineSetting(table.shop, remedy.machine), remedy));
    const read = problemOf(await readShop(changed, table.selection));
    const shop = read && taskOf(withNewMachineFree(read, remedy), report).problem;
    if (signal.aborted) return;
    if (!shop) {
      yield { remedy };
      continue;
    }
    const overtakes = isWorkshop(shop) && !isWorkshop(problem);
    if (!befores.has(overtakes))
      befores.set(overtakes, await solved(overtakes ? withOvertaking(problem) : problem));
    const saving = savingOf(befores.get(overtakes)!, await solved(shop));
    if (signal.aborted) return;
    yield { remedy, saving };
  }
}
