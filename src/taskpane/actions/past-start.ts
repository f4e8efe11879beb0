// Nothing is planned from a start that is past, unless the planner chooses that.
import { withOptions } from "../../excel/shops";
import { momentNow } from "../../shop/now";
import type { Problem } from "../../shop/problem";
import { isPast } from "../state/past-start";
import type { Notice, Store } from "../state/store";
import { momentInWords } from "../views/format";
import { languageLocale, regionLocale } from "../../excel/locale";
import { changeOf } from "../state/shop-tables";
import type { ReadTable } from "../state/table";
import { changeSaved } from "./settings";

export interface Attempt {
  problem: Problem;
  /** Its shop's id. */
  shop?: string;
  /** Does it again, once the planner has chosen. */
  again: () => unknown;
  /** The table that it reads afresh, so that it would take up another start. */
  rereads?: ReadTable;
  /** A customer will rely on it, so a start that was chosen for the plan does not count. */
  promises?: boolean;
}

/** If the start is past, asks the planner what to do, and gives true. */
export async function asksAboutStart(store: Store, attempt: Attempt): Promise<boolean> {
  const { problem, shop, again, rereads, promises } = attempt;
  const { calendar } = problem;
  const choice = promises ? "quotedStart" : "chosenStart";
  if (!calendar || !isPast(calendar, momentNow(), store.state[choice])) return false;
  const { start } = calendar;
  const when = momentInWords(start, (await regionLocale({ waits: false })) ?? languageLocale());
  const canReplan = store.state.lastPlans.some((last) => last.shop === shop && last.report.problem.calendar);
  // Where the table says how far the jobs are, a new start is all that a new plan needs.
  const isTold = rereads && problem.hasProgress;

  function replan(): void {
    store.update({ tab: "replan", notice: undefined });
  }
  function startNow(): void {
    const now = { start: momentNow() };
    void changeSaved(
      store,
      changeOf(rereads!, (own) => withOptions(own, now)),
    );
    again();
  }
  function keep(): void {
    const chosen = { start, at: momentNow() };
    store.update({ chosenStart: chosen, [choice]: chosen, notice: undefined });
    again();
  }

  const choices: Notice["choices"] = [
    ...(isTold ? [{ label: "Start now, with the table's progress", act: startNow }] : []),
    ...(canReplan ? [{ label: "Replan from now", act: replan }] : []),
    ...(rereads && !isTold ? [{ label: "Start now, with no more work done", act: startNow }] : []),
    { label: "Keep that start", act: keep },
  ];
  const advice = canReplan || rereads ? "" : " To plan from now, click Start now and Solve on the Table tab.";
  const text = `The plan starts ${when}, which is past. It would count on working hours that are gone.${advice}`;
  store.update({ notice: { tone: "warning", text, choices, shop } });
  return true;
}
