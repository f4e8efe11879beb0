// How a result falls on pages.
import { sum } from "../../shop/numbers";
import { heightOf, pageFor, type Page } from "../page";
import { box, type PrintSetup } from "../sheet";
import type { Draft } from "./draft";

/**
 * The rows that begin a page: a section that would run over the foot of one begins the next. `sections` are the
 * first rows of those after the jobs, and then the end. `titles` is the height of the rows that each page repeats.
 */
export function pageBreaks({ sheet }: Draft, page: Page, sections: number[], titles: number): number[] {
  const onLastPage = (height: number): number =>
    height > page.height ? titles + ((height - page.height) % (page.height - titles)) : height;
  let used = onLastPage(heightOf(sheet, 0, sections[0]));
  return sections.slice(0, -1).filter((row, index) => {
    if (row === sections[index + 1]) return false;
    const height = heightOf(sheet, row, sections[index + 1]);
    const fits = used + height <= page.height;
    used = fits ? used + height : onLastPage(titles + height);
    return !fits;
  });
}

/** Prints the jobs' `printed` columns and the `sections` under them. Any further page across repeats the names. */
export function printOverview(draft: Draft, printed: number, sections: number[]): PrintSetup {
  const { sheet, rows } = draft;
  const page = pageFor(sum(sheet.widths.slice(0, printed)), { long: true });
  const long = heightOf(sheet, 0, rows.chart) > page.height;
  const titles = long ? heightOf(sheet, rows.header, rows.firstJob) : 0;
  return {
    areas: [box(0, 0, sections[sections.length - 1], printed)],
    orientation: page.orientation,
    scale: page.scale,
    onePageWide: page.onePageWide,
    titleRows: long ? { row: rows.header, rows: 1 } : undefined,
    titleColumns: page.onePageWide ? undefined : 1,
    breaks: pageBreaks(draft, page, sections, titles),
  };
}
