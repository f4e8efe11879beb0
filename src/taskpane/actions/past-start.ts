// Nothing is planned from a start that is past, unless the planner chooses that.
import { samePlace, withOptions, type TablePlace } from "../../excel/choices";
import { momentNow } from "../../shop/now";
import type { Problem } from "../../shop/problem";
import { isPast } from "../state/past-start";
import type { Notice, Store } from "../state/store";
import { momentInWords } from "../views/format";
import { languageLocale, regionLocale } from "../../excel/locale";
import { loadLastPlans } from "./last-plan";
import { resultOfKept } from "../state/result";
import { changeSettings } from "./settings";

export interface Attempt {
  problem: Problem;
  place?: TablePlace;
  /** Does it again, once the planner has chosen. */
  again: () => unknown;
  /** It reads the table afresh, so it would take up another start. */
  rereads?: boolean;
  /** A customer will rely on it, so a start that was chosen for the plan does not count. */
  promises?: boolean;
}

/** If the start is past, asks the planner what to do, and gives true. */
export async function asksAboutStart(store: Store, attempt: Attempt): Promise<boolean> {
  const { problem, place, again, rereads, promises } = attempt;
  const { calendar } = problem;
  const choice = promises ? "quotedStart" : "chosenStart";
  if (!calendar || !isPast(calendar, momentNow(), store.state[choice])) return false;
  const { start } = calendar;
  const when = momentInWords(start, (await regionLocale({ waits: false })) ?? languageLocale());
  const canReplan = (await loadLastPlans(store)).some(
    (last) => samePlace(last.place, place) && last.report.problem.calendar,
  );

  function replan(): void {
    const { result, lastPlans } = store.state;
    const last = lastPlans.find((kept) => samePlace(kept.place, place));
    // The Replan tab is about the pane's plan, which a click on the ribbon may find missing, or another table's.
    if (last && !samePlace(last.place, result?.place)) store.update({ result: resultOfKept(last) });
    store.update({ tab: "replan", notice: undefined });
  }
  function startNow(): void {
    void changeSettings(store, (settings) => withOptions(settings, undefined, { start: momentNow() }));
    again();
  }
  function keep(): void {
    const chosen = { start, at: momentNow() };
    store.update({ chosenStart: chosen, [choice]: chosen, notice: undefined });
    again();
  }

  const choices: Notice["choices"] = [
    ...(canReplan ? [{ label: "Replan from now", act: replan }] : []),
    ...(rereads ? [{ label: "Start now, with no more work done", act: startNow }] : []),
    { label: "Keep that start", act: keep },
  ];
  const advice = canReplan || rereads ? "" : " To plan from now, click Start now and Solve on the Table tab.";
  const text = `The plan starts ${when}, which is past. It would count on working hours that are gone.${advice}`;
  store.update({ notice: { tone: "warning", text, choices } });
  return true;
}
