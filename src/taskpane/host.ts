import { UI, Utilities } from "@microsoft/office-js-helpers";

/** Why the add-in cannot work here, if it cannot. */
export function hostProblem(): string | undefined {
  if (typeof Office === "undefined") {
    return "Flowshop could not load Microsoft's Office library. Check the internet connection and open it again.";
  }
  if (Utilities.host !== "EXCEL") return "Flowshop works inside Excel. Open it from Excel's Home tab.";
  const { requirements } = Office.context;
  if (
    !requirements.isSetSupported("ExcelApi", "1.9") ||
    !requirements.isSetSupported("SharedRuntime", "1.1")
  ) {
    return "This Excel is too old for Flowshop. Use Microsoft 365, Excel 2021 or newer, or Excel on the web.";
  }
  // The newest part of JavaScript that the add-in uses. A browser without it would fail only once a table is read.
  if (!Array.prototype.findLast)
    return "The browser that Excel uses is too old for Flowshop. Update Edge or Chrome, or on a Mac update Safari.";
  return undefined;
}

/** Excel lays its own menu button over the pane's top right corner; this is its width in pixels. */
export function cornerMenuWidth(): number {
  return { PC: 20, MAC: 40 }[Utilities.platform] ?? 0;
}

/** The last resort: an error that nothing else has explained is shown in a banner, not lost in a console. */
export function showUnexpectedErrors(): void {
  window.addEventListener("error", (event) => event.error && showBanner(event.error));
  window.addEventListener("unhandledrejection", (event) => showBanner(event.reason));
}

function showBanner(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  UI.notify(message, "Something went wrong in Flowshop. Your cells were not changed.", "error");
  const banner = document.querySelector(".office-js-helpers-notification");
  banner?.setAttribute("role", "alert");
  banner?.querySelector("button")?.setAttribute("aria-label", "Close");
}
