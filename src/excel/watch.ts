import { run } from "./run";

/** Reports, for as long as the page lives, whatever could change what the selection holds. */
export function watchWorkbook(onChange: (what: "selection" | "cells") => void): Promise<void> {
  const selection = async (): Promise<void> => onChange("selection");
  const cells = async (): Promise<void> => onChange("cells");
  return run(
    "follow the selection",
    async (context) => {
      const { worksheets } = context.workbook;
      context.workbook.onSelectionChanged.add(selection);
      worksheets.onActivated.add(selection);
      worksheets.onChanged.add(cells);
      if (Office.context.requirements.isSetSupported("ExcelApi", "1.11"))
        worksheets.onRowHiddenChanged.add(cells);
      await context.sync();
    },
    { delayForCellEdit: true },
  );
}
