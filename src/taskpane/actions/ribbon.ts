import { solveSelection } from "./solving";
import type { Store } from "../state/store";

/** A search that takes longer than this needs its progress and its Stop button in view. */
const PATIENCE_MS = 2000;

/** Solves the selection with one click. The pane opens only if there is something to see or to answer. */
export async function solveFromRibbon(store: Store): Promise<void> {
  const before = store.state.result;
  let timer: number | undefined;
  await new Promise<void>((resolve, reject) => {
    timer = window.setInterval(() => {
      const { activity } = store.state;
      if (activity?.kind === "solving" && performance.now() - activity.began > PATIENCE_MS) resolve();
    }, PATIENCE_MS / 10);
    solveSelection(store, "ribbon").then(resolve, reject);
  });
  clearInterval(timer);
  const { result, activity, notice, tab } = store.state;
  // A solve that stops on the Table tab may still have brought up its shop's last plan.
  const isSolved = tab === "plan" && result !== before;
  if (activity || notice || !isSolved || result?.best.warnings.length) await Office.addin.showAsTaskpane();
}
