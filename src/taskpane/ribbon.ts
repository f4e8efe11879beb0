import { readSelection } from "../excel/selection";
import { solveSelection } from "./solving";
import type { Store } from "./state";

/** A solve that takes longer than this needs its progress and its Stop button in view. */
const PATIENCE_MS = 1500;

/** Solves the selection with one click. The pane opens only if there is something to see or to answer. */
export async function solveFromRibbon(store: Store): Promise<void> {
  const before = store.state.result;
  const solving = solveUnlessOnResult(store);
  await Promise.race([solving, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  const { result, activity, notice } = store.state;
  if (activity || notice || result === before || !result?.written) await Office.addin.showAsTaskpane();
}

/** Excel holds back a second click until the first is done, and by then the new sheet is the active one. */
async function solveUnlessOnResult(store: Store): Promise<void> {
  if (store.state.result && !store.state.activity) {
    const selection = await readSelection().catch(() => undefined);
    if (selection?.kind === "result")
      return store.update({ notice: { tone: "info", text: selection.message } });
  }
  await solveSelection(store);
}
