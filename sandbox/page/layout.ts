import { COLUMNS, columnsEnd, ROWS, rowsEnd } from "../workbook/area";
import type { Sheet } from "../workbook/sheet";

const PIXELS_PER_POINT = 4 / 3;
const HEADERS = { height: 20, width: 44 };
/** How far the grid goes on past the last used row and column. */
const SPARE = { rows: 200, columns: 30 };

/** Where the rows, or the columns, are on the screen, in pixels. */
export class Lines {
  private readonly starts: number[];

  constructor(
    count: number,
    points: (index: number) => number,
    readonly header: number,
    readonly frozen: number,
    private readonly scroll: number,
  ) {
    this.starts = [header];
    for (let index = 0; index < count; index++)
      this.starts.push(this.starts[index] + Math.round(points(index) * PIXELS_PER_POINT));
  }

  get total(): number {
    return this.starts.at(-1)!;
  }

  /** Where the part that scrolls begins. */
  get frozenEnd(): number {
    return this.starts[this.frozen] ?? this.total;
  }

  start(index: number, scrolls = index >= this.frozen): number {
    return (this.starts[index] ?? this.total) - (scrolls ? this.scroll : 0);
  }

  size(index: number, count = 1): number {
    return (this.starts[index + count] ?? this.total) - (this.starts[index] ?? this.total);
  }

  /** Those that can be seen in a view of this length. */
  visible(length: number): number[] {
    const indexes: number[] = [];
    for (let index = 0; index < this.starts.length - 1 && this.start(index) < length; index++) {
      if (
        this.size(index) > 0 &&
        (index < this.frozen || this.start(index) + this.size(index) > this.frozenEnd)
      )
        indexes.push(index);
    }
    return indexes;
  }

  /** The one at a position, or undefined in the header. */
  at(position: number): number | undefined {
    return position < this.header
      ? undefined
      : this.visible(position + 1).findLast((index) => position >= this.frozenEnd || index < this.frozen);
  }

  /** How far to scroll to bring one into a view of this length. */
  distanceTo(index: number, length: number): number {
    if (index < this.frozen) return 0;
    return Math.min(
      this.start(index) - this.frozenEnd,
      Math.max(0, this.start(index) + this.size(index) - length),
    );
  }
}

export function layOut(sheet: Sheet, scrollTop: number, scrollLeft: number): { rows: Lines; columns: Lines } {
  const corner = { ...sheet.selection.at(-1)!, rows: 1, columns: 1 };
  const areas = [sheet.usedArea(true) ?? corner, corner, ...sheet.charts.map((chart) => chart.position)];
  const rows = Math.min(ROWS, Math.max(...areas.map(rowsEnd)) + SPARE.rows);
  const columns = Math.min(COLUMNS, Math.max(...areas.map(columnsEnd)) + SPARE.columns);
  return {
    rows: new Lines(rows, (row) => sheet.rowHeight(row), HEADERS.height, sheet.frozen.rows, scrollTop),
    columns: new Lines(
      columns,
      (column) => sheet.columnWidth(column),
      HEADERS.width,
      sheet.frozen.columns,
      scrollLeft,
    ),
  };
}
