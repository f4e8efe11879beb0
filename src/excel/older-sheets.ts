// Removes the sheets that newer ones have replaced, but only those that the planner has made no use of.
import { cellCount } from "./areas";
import { MAX_CELLS } from "./grid";
import { rangeOf, usedArea } from "./ranges";
import { run, WorkbookError } from "./run";
import { checksumOf, formatsOf, partsOf } from "./sheet-checksums";
import { loggedSheets, olderOf, type LoggedSheet } from "./sheet-log";

export interface OlderSheet extends Pick<LoggedSheet, "id" | "name" | "madeAt"> {
  /** Why it is not to be removed. */
  stays?: "edited" | "renamed" | "referred to" | "unchecked";
}

export function countOlderSheets(): Promise<number> {
  const count = async (context: Excel.RequestContext): Promise<number> =>
    olderOf((await loggedSheets(context)) ?? []).length;
  return run("look for older sheets", count, { delayForCellEdit: true });
}

export function checkOlderSheets(): Promise<OlderSheet[]> {
  return run("check the older sheets", (context) => checked(context));
}

/** Checks them once more, since they may have been edited meanwhile. Returns those that were removed. */
export function removeOlderSheets(ids: string[]): Promise<OlderSheet[]> {
  return run("remove the older sheets", async (context) => {
    const protection = context.workbook.protection.load("protected");
    const removed = (await checked(context, ids)).filter(({ stays }) => !stays);
    if (protection.protected) {
      const advice = "Turn off Protect Workbook on the Review tab, then try again.";
      throw new WorkbookError(
        "protected",
        `This workbook is protected, so no sheet can be removed. ${advice}`,
      );
    }
    for (const { id } of removed) context.workbook.worksheets.getItem(id).delete();
    await context.sync();
    return removed;
  });
}

async function checked(context: Excel.RequestContext, only?: string[]): Promise<OlderSheet[]> {
  const older: OlderSheet[] = [];
  for (const logged of olderOf((await loggedSheets(context)) ?? [])) {
    if (only && !only.includes(logged.id)) continue;
    const worksheet = context.workbook.worksheets.getItem(logged.id).load("name");
    const stays = await whyItStays(worksheet, logged);
    older.push({ id: logged.id, name: worksheet.name, madeAt: logged.madeAt, stays });
  }
  const going = older.filter(({ stays }) => !stays);
  const references = going.length > 0 ? await referencesOutside(context, going) : [];
  for (const sheet of going) {
    if (!references) sheet.stays = "unchecked";
    else if (references.some((formula) => refersTo(formula, sheet.name))) sheet.stays = "referred to";
  }
  return older;
}

async function whyItStays(worksheet: Excel.Worksheet, logged: LoggedSheet): Promise<OlderSheet["stays"]> {
  const has = (version: string): boolean => Office.context.requirements.isSetSupported("ExcelApi", version);
  const remarks = [
    ...(has("1.10") ? [worksheet.comments.getCount()] : []),
    ...(has("1.18") ? [worksheet.notes.getCount()] : []),
  ];
  await worksheet.context.sync();
  if (worksheet.name !== logged.name) return "renamed";
  if (logged.checksum === undefined) return "unchecked";
  const isEdited =
    remarks.some(({ value }) => value > 0) ||
    (await checksumOf(worksheet)) !== logged.checksum ||
    (logged.formats !== undefined && (await formatsOf(worksheet)) !== logged.formats);
  return isEdited ? "edited" : undefined;
}

/**
 * The formulas that may name another sheet, in defined names and on all sheets but these. Removing that sheet would
 * turn them into #REF!. Null if there are too many cells to look through.
 */
async function referencesOutside(
  context: Excel.RequestContext,
  going: OlderSheet[],
): Promise<string[] | null> {
  const worksheets = context.workbook.worksheets.load("items/id");
  await context.sync();
  const staying = worksheets.items.filter(({ id }) => !going.some((sheet) => sheet.id === id));
  // The workbook's names lack those that belong to one sheet.
  const names = [context.workbook, ...staying].map((scope) => scope.names.load("items/formula"));
  await context.sync();
  const found: unknown[][] = names.map(({ items }) => items.map(({ formula }) => formula));
  let cells = 0;
  for (const worksheet of staying) {
    const used = await usedArea(worksheet);
    if (!used) continue;
    if ((cells += cellCount(used)) > MAX_CELLS) return null;
    for (const part of partsOf(used)) {
      const range = rangeOf(worksheet, part).load("formulas");
      await context.sync();
      found.push(range.formulas.flat());
    }
  }
  return found.flat().filter((entry): entry is string => typeof entry === "string" && entry.startsWith("="));
}

/** As in 'Work lists'!A1, Working!A1, or either end of 'Flowshop plan:Flowshop plan 3'!B3. */
function refersTo(formula: string, sheet: string): boolean {
  const [text, name] = [formula.toLowerCase(), sheet.toLowerCase()];
  return ["'!", "!", ":", '"'].some((ending) => text.includes(name + ending));
}
