import { forgetSheet, hearOfEdits } from "./sheet-cache";
import { run } from "./run";

/** What is to hear of hidden rows, until it does. */
let waiting: ((event: { worksheetId: string }) => Promise<void>) | undefined;

/** Reports, for as long as the page lives, whatever could change what the selection holds. */
export function watchWorkbook(onChange: (what: "selection" | "cells") => void): Promise<void> {
  const selection = async (): Promise<void> => onChange("selection");
  const cells = async ({ worksheetId }: { worksheetId: string }): Promise<void> => {
    forgetSheet(worksheetId);
    onChange("cells");
  };
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.11")) waiting = cells;
  return run(
    "follow the selection",
    async (context) => {
      const { worksheets } = context.workbook;
      context.workbook.onSelectionChanged.add(selection);
      worksheets.onActivated.add(selection);
      worksheets.onChanged.add(cells);
      await context.sync();
      hearOfEdits();
    },
    { delayForCellEdit: true },
  );
}

/** Office.js marks listening for hidden rows as a write, which can empty Undo. So it waits for a real write. */
export async function watchHiddenRows(): Promise<void> {
  const handler = waiting;
  if (!handler) return;
  const listen = async (context: Excel.RequestContext): Promise<void> => {
    context.workbook.worksheets.onRowHiddenChanged.add(handler);
    await context.sync();
    waiting = undefined;
  };
  // The next write tries again.
  await run("follow hidden rows", listen).catch(() => undefined);
}
