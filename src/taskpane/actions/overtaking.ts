// After a line's plan is written, a short search in the background shows what overtaking would save.
import { findShop, withOptions, withShop } from "../../excel/shops";
import type { Report } from "../../report/report";
import { solve } from "../../workers/browser";
import { offerOf, worthTrying } from "../state/overtaking";
import { isAdjusted, resultOf, sheetOf, type Result } from "../state/result";
import type { State, Store } from "../state/store";
import { refresh } from "./following";
import { changeSaved } from "./settings";
import { writeAgain } from "./solving";

/** About so many seconds of work. By the clock, a busy computer would use them up in starting its worker. */
const EFFORT = 1.5;

/** Whatever the planner does stops the search. It begins again once the same plan is at rest in an open pane. */
export function tryOvertakingWhenIdle(store: Store): void {
  let trial: { result: Result; stopper: AbortController } | undefined;
  const follow = (): void => {
    const result = untried(store.state);
    if (result === trial?.result) return;
    trial?.stopper.abort();
    trial = result && { result, stopper: new AbortController() };
    if (trial) void tryOvertaking(store, trial.result, trial.stopper.signal);
  };
  store.subscribe(follow);
  follow();
}

function untried({ result, activity, visible, tab }: State): Result | undefined {
  if (!result || result.overtaking !== undefined || activity || !visible || tab !== "plan") return undefined;
  return sheetOf(result) && !isAdjusted(result) && result.arrangement.pinned.size === 0 ? result : undefined;
}

async function tryOvertaking(store: Store, result: Result, signal: AbortSignal): Promise<void> {
  const { best } = result;
  const problem = worthTrying(best);
  if (!problem) return;
  const request = { limit: { effort: EFFORT }, start: best.solution.order, signal };
  // The planner has not asked for this, so its failure is no news.
  const found = await solve(problem, request).catch(() => undefined);
  if (!signal.aborted)
    store.update({ result: { ...result, overtaking: found ? offerOf(best, problem, found) : null } });
}

/** Writes the offered plan, and lets jobs overtake in later solves too. */
export async function acceptOvertaking(store: Store, offer: Report): Promise<void> {
  if (store.state.activity) return;
  const { shop, issued } = store.state.result!;
  store.update({ result: { ...resultOf(offer), shop, previous: issued } });
  const own = findShop(store.state.saved, shop);
  if (own)
    void changeSaved(store, (saved) =>
      withShop(saved, own, (now) => withOptions(now, { overtaking: "yes" })),
    );
  await Promise.all([refresh(store), writeAgain(store)]);
}

export function declineOvertaking(store: Store): void {
  store.update({ result: { ...store.state.result!, overtaking: null } });
}
