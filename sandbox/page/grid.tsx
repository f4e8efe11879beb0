import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { columnLetter } from "../../src/grid/address";
import {
  type Area,
  bounding,
  cellArea,
  COLUMNS,
  columnsOf,
  contains,
  ROWS,
  WHOLE_SHEET,
} from "../workbook/area";
import type { Desk } from "./desk";
import { Cell, OVERFLOW } from "./cell";
import { openCellMenu } from "./cell-menu";
import { ChartPicture } from "./chart";
import { copy, keysOf, onGridKey, paste } from "./keys";
import { layOut } from "./layout";

/** The active sheet. Only the cells in view are drawn. */
export function Grid({ desk }: { desk: Desk }): JSX.Element {
  const { workbook } = desk;
  const sheet = workbook.calculated(workbook.active);
  const scroller = useRef<HTMLDivElement>(null);
  /** Where the mouse was pressed. */
  const anchor = useRef<Area>(undefined);
  const { rows, columns } = layOut(
    sheet,
    scroller.current?.scrollTop ?? 0,
    scroller.current?.scrollLeft ?? 0,
  );
  const [rowsInView, columnsInView] = [rows.visible(innerHeight), columns.visible(innerWidth)];
  const active = sheet.selection.at(-1)!;

  useLayoutEffect(() => {
    const view = scroller.current!;
    if (!anchor.current)
      view.scrollBy(
        columns.distanceTo(active.column, view.clientWidth),
        rows.distanceTo(active.row, view.clientHeight),
      );
  }, [active]);

  const box = (
    { row, column, rows: down, columns: across }: Area,
    scrolls?: boolean,
  ): Record<string, string | number> => ({
    top: `${rows.start(row)}px`,
    left: `${columns.start(column, scrolls)}px`,
    height: `${rows.size(row, down)}px`,
    width: `${columns.size(column, across)}px`,
  });

  /** A header stands for its whole row or column. */
  function under({ clientX, clientY }: MouseEvent): Area {
    const { top, left } = scroller.current!.getBoundingClientRect();
    const [row, column] = [rows.at(clientY - top), columns.at(clientX - left)];
    const area = {
      row: row ?? 0,
      column: column ?? 0,
      rows: row === undefined ? ROWS : 1,
      columns: column === undefined ? COLUMNS : 1,
    };
    return (
      sheet.merges.find(
        (merge) => row !== undefined && column !== undefined && contains(merge, row, column),
      ) ?? area
    );
  }

  function press(event: MouseEvent): void {
    const { row, column } = under(event);
    // The context menu is for the selection in which it is opened.
    if (event.button === 2 && sheet.selection.some((area) => contains(area, row, column))) return;
    anchor.current = event.shiftKey ? cellArea(active.row, active.column) : under(event);
    const kept = event.ctrlKey || event.metaKey ? sheet.selection : [];
    workbook.select(sheet, [...kept, bounding(anchor.current, under(event))]);
  }

  function drag(event: MouseEvent): void {
    if (event.buttons !== 1) anchor.current = undefined;
    if (anchor.current)
      workbook.select(sheet, [...sheet.selection.slice(0, -1), bounding(anchor.current, under(event))]);
  }

  /** The frozen rows and columns lie over those that scroll, each part on a ground of its own. */
  function part(frozenRows: boolean, frozenColumns: boolean): JSX.Element {
    const ownRows = rowsInView.filter((row) => row < rows.frozen === frozenRows);
    // A long text runs on into view from a column that is frozen or scrolled away.
    const firstScrolling = columnsInView.find((column) => column >= columns.frozen) ?? 0;
    const first = frozenColumns ? 0 : Math.max(0, firstScrolling - OVERFLOW);
    const end = frozenColumns ? columns.frozen : (columnsInView.at(-1) ?? 0) + 1;
    const ownColumns = columnsOf({ ...WHOLE_SHEET, column: first, columns: end - first }).filter(
      (column) => columns.size(column) > 0,
    );
    const place = (area: Area): Record<string, string | number> => box(area, !frozenColumns);
    const size = {
      height: frozenRows ? `${rows.frozenEnd}px` : "100%",
      width: frozenColumns ? `${columns.frozenEnd}px` : "100%",
    };
    return (
      <div
        class={`part ${frozenRows && rows.frozen ? "rows" : ""} ${frozenColumns && columns.frozen ? "columns" : ""}`}
        style={size}
      >
        {ownRows.flatMap((row) =>
          ownColumns.map((column) => (
            <Cell key={`${row} ${column}`} {...{ workbook, sheet, row, column, columns }} box={place} />
          )),
        )}
      </div>
    );
  }

  return (
    <div
      id="grid"
      ref={scroller}
      tabIndex={0}
      aria-label="Cells"
      class={sheet.showGridlines ? "lined" : ""}
      onScroll={desk.changed}
      onKeyDown={(event) => desk.addin.pressKeys(keysOf(event)) || onGridKey(workbook, event)}
      onContextMenu={(event) => event.preventDefault()}
      onAuxClick={openCellMenu}
      onPaste={(event) => desk.attempt(() => paste(workbook, event.clipboardData!.getData("text/plain")))}
      onCopy={(event) => {
        event.clipboardData!.setData("text/plain", copy(workbook));
        event.preventDefault();
      }}
    >
      <div style={{ height: `${rows.total}px`, width: `${columns.total}px` }}>
        <div
          class="view"
          onMouseDown={press}
          onMouseMove={drag}
          onMouseUp={() => (anchor.current = undefined)}
        >
          {part(false, false)}
          {part(false, true)}
          {sheet.charts.map((chart) => (
            <div key={chart.id} class="chart" style={box(chart.position)}>
              <ChartPicture
                {...{ workbook, sheet, chart }}
                width={columns.size(chart.position.column, chart.position.columns)}
                height={rows.size(chart.position.row, chart.position.rows)}
              />
            </div>
          ))}
          {part(true, false)}
          {part(true, true)}
          {sheet.selection.map((area, index) => (
            <div key={index} class="selection" style={box(area)} />
          ))}
          {columnsInView.toReversed().map((column) => (
            <div
              key={`column ${column}`}
              class="header"
              style={{ ...box(cellArea(0, column)), top: 0, height: `${rows.header}px` }}
            >
              {columnLetter(column)}
            </div>
          ))}
          {rowsInView.toReversed().map((row) => (
            <div
              key={`row ${row}`}
              class="header"
              style={{ ...box(cellArea(row, 0)), left: 0, width: `${columns.header}px` }}
            >
              {row + 1}
            </div>
          ))}
          <div class="header" style={{ height: `${rows.header}px`, width: `${columns.header}px` }} />
        </div>
      </div>
    </div>
  );
}
