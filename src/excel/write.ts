import type { Example } from "../report/example";
import { box, type Sheet } from "../report/sheet";
import type { DateSystem } from "../shop/calendar";
import { cellBlocks } from "./blocks";
import { askDateSystem } from "./date-system";
import { finish, refusalText, type Keep } from "./finish";
import { applyStyle, setWidths } from "./format";
import { rangeOf } from "./ranges";
import { errorCode, run, WorkbookError } from "./run";
import { selectCell } from "./selection";
import { watchHiddenRows } from "./watch";

/** A style takes at most some 5 KB of a request, which may have 5 MB. */
const STYLES_PER_REQUEST = 300;
const MAX_NAME_LENGTH = 31;

/** One write after another, so that two cannot choose the same name. */
let writing: Promise<unknown> = Promise.resolve();
/** Something has failed in a group for Undo. That may have been the cause, whatever Excel said. */
let groupFailed = false;

/**
 * Adds the sheets, all or none, activates the first, and returns their names. No existing cell is touched.
 * @param onProgress Called with the share that is written, from 0 to 1.
 * @param onMissing Called with a sentence if the sheets stay without something that Excel refused, such as a chart.
 */
export function writeSheets(
  sheets: Sheet[],
  onProgress?: (share: number) => void,
  onMissing?: (text: string) => void,
  keep?: Keep,
): Promise<string[]> {
  const result = writing.then(async () => {
    const { names, missing } = await writeAll(sheets, canGroupUndo(), onProgress, keep);
    if (missing.length > 0) onMissing?.(missing.join(" "));
    return names;
  });
  writing = result.catch(() => undefined);
  return result;
}

/** Adds an example on a new sheet, ready to solve, and returns the sheet's name. */
export async function insertExample(example: Example): Promise<string> {
  const [name] = await writeSheets([example]);
  await selectCell(name, example.table);
  return name;
}

/** Without a group, each request is a step for Undo, and Ctrl+Z leaves half a sheet. */
function canGroupUndo(): boolean {
  return !groupFailed && Office.context.requirements.isSetSupported("ExcelApi", "1.20");
}

async function writeAll(
  sheets: Sheet[],
  mergeUndoGroup: boolean,
  onProgress?: (share: number) => void,
  keep?: Keep,
): Promise<{ names: string[]; missing: string[] }> {
  const { taken, datesFrom } = await inspectWorkbook();
  await watchHiddenRows();
  const names: string[] = [];
  for (const sheet of sheets) names.push(freeName(sheet.name, [...taken, ...names]));

  const added: string[] = [];
  const missing: string[] = [];
  const write = async (context: Excel.RequestContext): Promise<void> => {
    const worksheets: Excel.Worksheet[] = [];
    const filling = sheets.flatMap((sheet, index) => {
      const add = (): void => {
        worksheets.push(context.workbook.worksheets.add(names[index]));
        added.push(names[index]);
      };
      return [add, ...steps(sheet, datesFrom).map((step) => () => step(worksheets[index]))];
    });
    const finishing = sheets.map((sheet, index) => async () => {
      const refused = await finish(worksheets[index], sheet, datesFrom, keep);
      if (refused.length > 0) missing.unshift(refusalText(names[index], refused));
    });
    // Finishing a sheet activates it, so the first comes last.
    const requests = [...filling, ...finishing.reverse()];
    for (const [index, request] of requests.entries()) {
      const before = added.length;
      await request();
      await context.sync().catch((error) => {
        // Someone else has just taken the name, and their sheet is not ours to remove.
        if (errorCode(error) === "ItemAlreadyExists") added.length = before;
        throw error;
      });
      onProgress?.((index + 1) / requests.length);
    }
  };

  try {
    // A planner who starts typing meanwhile only holds the writing up.
    await run("write the new sheet", write, {
      delayForCellEdit: true,
      ...(mergeUndoGroup && { mergeUndoGroup }),
    });
    groupFailed ||= missing.length > 0;
    return { names, missing };
  } catch (error) {
    const failure = error as WorkbookError;
    groupFailed = true;
    await remove(added, failure);
    // Groups fail in more ways than UndoNotSupported (office-js #6711, #6255, #6491).
    if (mergeUndoGroup) return writeAll(sheets, false, onProgress, keep);
    throw failure;
  }
}

function inspectWorkbook(): Promise<{ taken: string[]; datesFrom: DateSystem }> {
  return run("add a sheet", async (context) => {
    const protection = context.workbook.protection.load("protected");
    const worksheets = context.workbook.worksheets.load("items/name");
    const datesFrom = askDateSystem(context);
    await context.sync();
    if (protection.protected) {
      const advice = "Turn off Protect Workbook on the Review tab, then try again.";
      throw new WorkbookError("protected", `This workbook is protected, so no sheet can be added. ${advice}`);
    }
    return { taken: worksheets.items.map((sheet) => sheet.name), datesFrom: datesFrom() };
  });
}

/** Its number is above those of its kind, also after the older ones were removed. */
function freeName(wanted: string, taken: string[]): string {
  const lowerCase = new Set(taken.map((name) => name.toLowerCase()));
  const numbers = [...lowerCase].map((name) => /^(.*) (\d{1,3})$/.exec(name));
  const highest = Math.max(
    0,
    ...numbers.map((parts) => (parts?.[1] === wanted.toLowerCase() ? +parts[2] : 0)),
  );
  for (let number = highest + 1; ; number++) {
    const suffix = number === 1 ? "" : ` ${number}`;
    const name = wanted.slice(0, MAX_NAME_LENGTH - suffix.length) + suffix;
    if (!lowerCase.has(name.toLowerCase())) return name;
  }
}

/** What it leaves unsent fits into one request. */
type Step = (worksheet: Excel.Worksheet) => void;

/** What it takes to fill a sheet. */
function steps(sheet: Sheet, datesFrom: DateSystem): Step[] {
  const contents = cellBlocks(sheet).map((block) => (worksheet: Excel.Worksheet) => {
    const range = rangeOf(worksheet, block.area);
    range.formulas = block.entries(datesFrom);
    // Last, since Excel gives a formula the format of the cells that it refers to.
    range.numberFormat = block.numberFormats();
  });
  const styles = Array.from(
    { length: Math.ceil(sheet.styles.length / STYLES_PER_REQUEST) },
    (_, index) => (worksheet: Excel.Worksheet) => {
      for (const { area, style } of sheet.styles.slice(
        index * STYLES_PER_REQUEST,
        (index + 1) * STYLES_PER_REQUEST,
      )) {
        applyStyle(rangeOf(worksheet, area), style);
      }
    },
  );
  const hide: Step = (worksheet) => {
    for (const row of sheet.hiddenRows ?? []) rangeOf(worksheet, box(row, 0)).rowHidden = true;
  };
  // The workbook may be set to calculate only on demand.
  const calculate: Step = (worksheet) => worksheet.calculate(true);
  // Widths come first, since a row of wrapped text takes its height from them.
  return [
    (worksheet) => setWidths(worksheet, sheet.widths),
    ...contents,
    ...styles,
    ...(sheet.hiddenRows ? [hide] : []),
    calculate,
  ];
}

async function remove(names: string[], failure: WorkbookError): Promise<void> {
  const removeAll = async (context: Excel.RequestContext): Promise<void> => {
    const sheets = names.map((name) => context.workbook.worksheets.getItemOrNullObject(name).load("name"));
    await context.sync();
    for (const sheet of sheets) if (!sheet.isNullObject) sheet.delete();
    await context.sync();
  };
  const attempt = (): Promise<void> => run("remove the sheet", removeAll, { delayForCellEdit: true });
  try {
    // Whatever broke the writing may well break the next request too.
    await attempt().catch(attempt);
  } catch (cause) {
    const left = names.map((name) => `"${name}"`).join(" and ");
    throw new WorkbookError(
      "failed",
      `${failure.message} Delete what is left of ${left}: it is unfinished.`,
      { cause },
    );
  }
}
