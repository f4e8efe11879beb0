// The log of the sheets that the pane has written, in one workbook setting. It tells which are out of date, and
// whether one is still as it was written.
import { run } from "./run";
import { settingValues } from "./settings";
import { checksumOf, formatsOf } from "./sheet-checksums";
import { fieldsOf, itemsOf, storedFields } from "./stored-json";

const KEY = "flowshop sheets";
const FORMAT = 1;
const MOST_SHEETS = 200;

export interface LoggedSheet {
  id: string;
  /** As written. */
  name: string;
  /** Its name without a number, as in "Work lists". */
  kind: string;
  /** The id of its shop. */
  table: string;
  /** When its plan was made. */
  madeAt: number;
  /** Of what it held. */
  checksum?: number;
  /** A second checksum, of its other formats. The earliest entries have none. */
  formats?: number;
}

/** Queues the saving, and returns the log with this sheet as its last. */
export async function logSheet(
  worksheet: Excel.Worksheet,
  about: Pick<LoggedSheet, "kind" | "table" | "madeAt">,
): Promise<LoggedSheet[]> {
  const { context } = worksheet;
  worksheet.load(["id", "name"]);
  const before = await loggedSheets(context);
  if (!before) return [];
  const checksums = { checksum: await checksumOf(worksheet), formats: await formatsOf(worksheet) };
  const entry = { id: worksheet.id, name: worksheet.name, ...about, ...checksums };
  const others = before.filter(({ id }) => id !== entry.id);
  const sheets = [...others, entry].slice(-MOST_SHEETS);
  context.workbook.settings.add(KEY, JSON.stringify({ format: FORMAT, sheets }));
  return sheets;
}

/** Those that are still in the workbook, the oldest first. Null if a later version keeps the log. */
export async function loggedSheets(context: Excel.RequestContext): Promise<LoggedSheet[] | null> {
  const worksheets = context.workbook.worksheets.load("items/id");
  const { format, sheets } = storedFields((await settingValues(context, KEY))[0]);
  if (Number(format) > FORMAT) return null;
  return itemsOf(sheets).filter((entry): entry is LoggedSheet => {
    const { id, name, madeAt } = fieldsOf(entry);
    return (
      typeof name === "string" && Number.isFinite(madeAt) && worksheets.items.some((sheet) => sheet.id === id)
    );
  });
}

/** Those that a later sheet about their shop has replaced: one of their kind, or one of a later plan. */
export function olderOf(log: LoggedSheet[]): LoggedSheet[] {
  return log.filter(({ table, kind, madeAt }, index) =>
    log
      .slice(index + 1)
      .some((later) => later.table === table && (later.kind === kind || later.madeAt !== madeAt)),
  );
}

/** The id of the shop that a result is about, if the pane wrote it. */
export function shopOfSheet(sheetId: string): Promise<string | undefined> {
  return run(
    "read the selection",
    async (context) => (await loggedSheets(context))?.find(({ id }) => id === sheetId)?.table,
  );
}
