// The one page of the add-in: it serves the pane, the ribbon command and the cell functions.
import "../functions/functions";
import "./views/styles/base.css";
import "./views/styles/controls.css";
import "./views/styles/table.css";
import "./views/styles/plan.css";
import "./views/styles/replan.css";
import { render } from "preact";

import { languageLocale, regionLocale } from "../excel/locale";
import { recoverFailedLoads } from "./chunks";
import { NotReady } from "./views/common/NotReady";
import { Pane } from "./views/Pane";
import { followSelection } from "./actions/following";
import { showLastPlan } from "./actions/last-plan";
import { cornerMenuWidth, hostProblem, showUnexpectedErrors, watchVisibility } from "./host";
import { solveFromRibbon } from "./actions/ribbon";
import { createStore, errorNotice } from "./state/store";
import { followTheme } from "./views/theme";

/** A start that takes longer is explained. The pane still comes if Office.js does. */
const PATIENCE_MS = 5000;

const root = document.getElementById("pane")!;
const store = createStore();

/** Shows the pane, and tells whether the add-in can work here. */
async function start(): Promise<boolean> {
  const slow = setTimeout(() => render(<NotReady />, root), PATIENCE_MS);
  const ready = typeof Office === "undefined" ? {} : await Office.onReady();
  clearTimeout(slow);
  followTheme();
  const problem = hostProblem();
  if (problem) {
    render(<p role="alert">{problem}</p>, root);
    return false;
  }
  root.style.setProperty("--corner-menu", `${cornerMenuWidth()}px`);
  const show = (locale: string): void => render(<Pane store={store} locale={locale} />, root);
  show(languageLocale());

  const complain = (error: unknown): void => store.update({ notice: errorNotice(error) });
  const stopWaiting = store.subscribe(() => {
    if (!store.state.visible) return;
    stopWaiting();
    void regionLocale().then((locale) => locale && show(locale));
    showLastPlan(store)
      .catch(complain)
      .then(() => followSelection(store))
      .catch(complain);
    const stopLooking = store.subscribe(() => store.state.result?.written && offerOvertaking());
    const offerOvertaking = (): void => {
      stopLooking();
      // The planner has not asked for it, so it is no news if it cannot be loaded.
      import("./actions/overtaking").then(
        ({ tryOvertakingWhenIdle }) => tryOvertakingWhenIdle(store),
        () => undefined,
      );
    };
  });
  watchVisibility(ready, (visible) => visible !== store.state.visible && store.update({ visible })).catch(
    complain,
  );
  return true;
}

showUnexpectedErrors();
recoverFailedLoads(store);
const started = start();

// The ribbon and the context menu pass an event to complete. The keyboard shortcut passes none.
globalThis.Office?.actions?.associate(
  "solveSelection",
  async (event?: Partial<Office.AddinCommands.Event> | null) => {
    try {
      await ((await started) ? solveFromRibbon(store) : Office.addin.showAsTaskpane());
    } finally {
      event?.completed?.();
    }
  },
);
document.getElementById("cannot-start")?.remove();
