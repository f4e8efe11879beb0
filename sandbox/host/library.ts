// What the Office.js on Microsoft's CDN does, and the older one from npm does not.
import type { Requests } from "./requests";

type Frame = Window & typeof globalThis;

/** ExcelApi 1.20 lets one Excel.run be one step for Undo. */
export function supportUndoGroups(frame: Frame, requests: Requests): void {
  if (!frame.Office.context.requirements.isSetSupported("ExcelApi", "1.20")) return;
  const run = frame.Excel.run as (...values: unknown[]) => Promise<unknown>;
  const grouping = (...values: unknown[]): Promise<unknown> =>
    (values[0] as Excel.RunOptions).mergeUndoGroup
      ? requests.inUndoGroup(() => run(...values))
      : run(...values);
  Object.assign(frame.Excel, { run: grouping });
}

/** Has the library's own code fail with nobody to catch it, as its telemetry has done (office-js #6671, #4180). */
export function failInLibrary(frame: Frame): void {
  const { load } = (frame.OfficeExtension as unknown as { Utility: { load: () => void } }).Utility;
  // Without arguments, it reads a property of undefined.
  frame.setTimeout(load);
  void frame.Promise.resolve().then(load);
}
