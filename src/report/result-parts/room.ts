// The room that a result takes on the screen and on paper.
import { sum } from "../../shop/numbers";
import { QUIET } from "../look";
import { heightOf, pageFor, type Page } from "../page";
import { box, paint, put, type PrintSetup } from "../sheet";
import { widen, type Draft } from "./draft";

/** What a laptop shows beside the pane. A wider sheet is scrolled sideways, and keeps the jobs' names in view. */
export const SCREEN_WIDTH = 800;

/** Widens the last of the printed columns until the lines on top fit, and returns the printed width. */
export function makeRoomForText(draft: Draft, printed: number): number {
  const { sheet, columns, textWidth } = draft;
  for (let column = 0; column < columns.margin; column++) widen(draft, column, 6);
  widen(draft, printed - 1, textWidth + 20 - sum(sheet.widths.slice(1, printed - 1)));
  return sum(sheet.widths.slice(0, printed));
}

/** The cells between the margin and the hidden columns, in so many rows under the jobs' headers. */
export function styleHelperColumns(draft: Draft, height: number): void {
  const { sheet, rows, columns, periods } = draft;
  const count = columns.originals - columns.chartData;
  widen(draft, columns.margin, SCREEN_WIDTH / 2);
  put(sheet, rows.blocks, columns.chartData, [
    "Helper cells for the chart and the formulas. They are not printed.",
  ]);
  paint(
    sheet,
    box(
      rows.blocks,
      columns.chartData,
      rows.firstJob - rows.blocks + Math.max(height, periods?.length ?? 0),
      count,
    ),
    {
      ...QUIET,
      size: 9,
    },
  );
  paint(sheet, box(rows.blocks + 1, columns.chartData + 1, rows.header - rows.blocks, count - 1), {
    align: "Right",
  });
  for (let column = columns.chartData; column < columns.originals; column++)
    widen(draft, column, draft.timeWidth);
}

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

/** Prints the jobs' leading columns and the `sections` under them, one page wide. */
export function printOverview(draft: Draft, width: number, sections: number[]): PrintSetup {
  const { sheet, rows, columns } = draft;
  const page = pageFor(width, { long: true });
  const long = heightOf(sheet, 0, rows.chart) > page.height;
  const titles = long ? heightOf(sheet, rows.header, rows.firstJob) : 0;
  return {
    areas: [box(0, 0, sections[sections.length - 1], columns.printed)],
    orientation: page.orientation,
    scale: page.scale,
    titleRows: long ? { row: rows.header, rows: 1 } : undefined,
    breaks: pageBreaks(draft, page, sections, titles),
  };
}
