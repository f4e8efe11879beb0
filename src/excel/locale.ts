import { run } from "./run";

/** The language that the planner writes in. It is known at once, but need not be that of their numbers. */
export function languageLocale(): string {
  return [Office.context.contentLanguage, Office.context.displayLanguage].find(isLocale) ?? "en-US";
}

/** The region whose numbers and dates Excel shows, where it tells. It does not while a cell is being edited. */
export async function regionLocale({ waits = true } = {}): Promise<string | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.11")) return undefined;
  const read = async (context: Excel.RequestContext): Promise<string | undefined> => {
    const culture = context.workbook.application.cultureInfo.load("name");
    await context.sync();
    return [culture.name].find(isLocale);
  };
  return run("tell its region", read, { delayForCellEdit: waits }).catch(() => undefined);
}

/** Windows has names, such as de-DE_phoneb, on which every formatter throws. */
function isLocale(name: string | undefined): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(name ?? []).length > 0;
  } catch {
    return false;
  }
}
