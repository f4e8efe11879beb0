import { solveSelection } from "./solving";
import type { Store } from "./state";

/** A solve that takes longer than this needs its progress and its Stop button in view. */
const PATIENCE_MS = 1500;

/** Solves the selection with one click. The pane opens only if there is something to see or to answer. */
export async function solveFromRibbon(store: Store): Promise<void> {
  const before = store.state.result;
  const solving = solveSelection(store, "ribbon");
  await Promise.race([solving, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  const { result, activity, notice } = store.state;
  if (activity || notice || result === before || !result?.written) await Office.addin.showAsTaskpane();
}
