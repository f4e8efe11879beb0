// Which of a sheet's tables the planner means.
import { foldText } from "../../../shop/fold-text";
import { largest } from "../../../shop/numbers";
import type { Options } from "../../../shop/options";
import { findBlocks } from "../../cells/blocks";
import {
  type ChangeoverTable,
  changeoverTablesAmong,
  readChangeoverTables,
} from "../../cells/changeover-tables";
import { findColumns } from "../../cells/keys";
import { count, span } from "../../cells/patterns";
import { type Box, boxOf, hull, overlap, type Sheet } from "../../cells/sheet";
import { isTime, isWord } from "../../cells/values";
import { viewOf } from "../../cells/view";
import { ONE_COLUMN_ROLES } from "../../mapping/format";
import { readLabel, says } from "../../words/labels";

export interface Located {
  box: Box;
  /** Numbers with no label at all, whose empty rows and columns may be rows and columns of zeros. */
  bare: boolean;
  /** Other tables among the chosen cells. */
  others: Box[];
  changeovers: ChangeoverTable[];
  /** The table is itself one of changeovers. */
  onlyChangeovers?: boolean;
}

/** A click this near a table, as on its title, means that table. */
const REACH = 3;
/** This many rows show whether a block is a real table or a stray figure. */
const SAMPLE = 60;
/** What a number that is alone in its row counts, since settings stand so. */
const LONE_TIME = 0.4;
/** A real table has at least this share of the times of the largest. */
const REAL_SHARE = 1 / 3;

export function locate(sheet: Sheet, options: Options): Located | undefined {
  const { selected, around } = sheet.grid;
  const all = findBlocks(sheet, sheet.bounds);
  const areas = selected?.map(boxOf);
  const blocks = areas
    ? findBlocks(sheet, hull(areas)).filter((box) => areas.some((area) => overlap(area, box)))
    : all;
  if (blocks.length === 0) return undefined;
  const whole = withNames(sheet, hull(blocks));
  const chosen = blocks.length > 1 && isOneSparseTable(sheet, whole) ? [whole] : blocks;

  const isChangeovers = (box: Box): boolean => readChangeoverTables(sheet, box).length > 0;
  const tables = chosen.length > 1 ? chosen.filter((box) => !isChangeovers(box)) : chosen;
  const candidates = tables.length > 0 ? tables : chosen;
  const main =
    around && !areas ? nearest(sheet, chosen, candidates, around) : firstRealTable(sheet, candidates);
  if (!main) return undefined;
  const labelled = withLabels(sheet, main, all.find((outer) => overlap(outer, main)) ?? main);
  const box = withFarColumns(sheet, labelled, options);
  return {
    box,
    bare: hasNoText(sheet, box),
    onlyChangeovers: readChangeoverTables(sheet, box).some(isPlainlyChangeovers),
    others: candidates.filter((other) => other !== main && !overlap(other, box)),
    changeovers: changeoverTablesAmong(sheet, all, box),
  };
}

function withNames(sheet: Sheet, box: Box): Box {
  const names = span(Math.max(0, box.left - REACH), box.left).find((column) =>
    isWord(sheet.value(box.top, column)),
  );
  return { ...box, left: names ?? box.left };
}

/** With no header to hold it together, a table with many skipped machines falls into pieces. */
function isOneSparseTable(sheet: Sheet, box: Box): boolean {
  if (!hasNoText(sheet, { ...box, left: box.left + 1 })) return false;
  const rows = span(box.top, Math.min(box.bottom, box.top + SAMPLE));
  const named = rows.every((row) => isWord(sheet.value(row, box.left)));
  if (!sheet.grid.around) return named || hasNoText(sheet, box);
  return named && span(box.left, box.right).every((column) => rows.some((row) => sheet.filled(row, column)));
}

function hasNoText(sheet: Sheet, box: Box): boolean {
  const columns = span(box.left, Math.min(box.right, sheet.bounds.right));
  return span(box.top, Math.min(box.bottom, box.top + SAMPLE)).every((row) =>
    columns.every((column) => !sheet.filled(row, column) || !isWord(sheet.value(row, column))),
  );
}

function timesIn(sheet: Sheet, box: Box): number {
  const columns = span(box.left, box.right);
  return span(box.top, Math.min(box.bottom, box.top + SAMPLE))
    .map((row) => count(columns, (column) => isTime(sheet.value(row, column))))
    .reduce((total, times) => total + times * (times > 1 ? 1 : LONE_TIME), 0);
}

/** Input comes before results, but a few settings can come before both. */
function firstRealTable(sheet: Sheet, boxes: Box[]): Box {
  const sizes = boxes.map((box) => timesIn(sheet, box));
  const most = largest(sizes);
  return boxes[sizes.findIndex((size) => size >= REAL_SHARE * most)];
}

function nearest(
  sheet: Sheet,
  all: Box[],
  tables: Box[],
  cell: { row: number; column: number },
): Box | undefined {
  const distance = ({ top, left, bottom, right }: Box): number =>
    Math.max(top - cell.row, cell.row - bottom, left - cell.column, cell.column - right, 0);
  const near = all.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  if (distance(near) > (sheet.filled(cell.row, cell.column) ? REACH : 1)) return undefined;
  return tables.includes(near) && timesIn(sheet, near) > LONE_TIME ? near : firstRealTable(sheet, tables);
}

/** Numbers selected without their labels take those of the table that they are part of. */
function withLabels(sheet: Sheet, box: Box, outer: Box): Box {
  const top = span(box.left, box.right).map((column) => sheet.value(box.top, column));
  const side = span(box.top, Math.min(box.bottom, box.top + SAMPLE)).map((row) => sheet.value(row, box.left));
  const headed =
    count(top.slice(1), isWord) > count(top, isTime) ||
    (top.length === 1 && isWord(top[0]) && side.some(isTime));
  const named = !side.some(isTime) && side.some(isWord);
  return {
    ...box,
    top: headed ? box.top : Math.min(box.top, outer.top),
    left: named ? box.left : Math.min(box.left, outer.left),
  };
}

/** However many empty columns come between, a table reaches to its due dates, and to a column that an option names. */
function withFarColumns(sheet: Sheet, box: Box, options: Options): Box {
  const headerRows = span(box.top, Math.min(box.bottom - 1, box.top + REACH));
  const columns = viewOf(sheet, {
    ...sheet.bounds,
    top: box.top,
    bottom: Math.min(box.bottom, box.top + REACH),
  }).columns.map((strip) => {
    const at = strip.place - sheet.grid.origin.column;
    const texts = headerRows
      .map((row) => sheet.value(row, at))
      .filter(isWord)
      .map(({ text }) => text);
    return { strip, at, texts, inside: at >= box.left && at <= box.right };
  });
  const near = columns.filter(({ inside }) => inside);
  const wanted = [...ONE_COLUMN_ROLES.flatMap((role) => options[role] ?? []), ...options.machines];
  const named = wanted.flatMap((name) => {
    const isIt = ({ strip, texts }: (typeof columns)[number]): boolean =>
      findColumns(
        name,
        ["", ...texts].map((header) => ({ header, strip })),
      ).length > 0;
    // With the jobs in columns, the name is a row's.
    const isARow = span(box.top, Math.min(box.bottom, box.top + SAMPLE)).some(
      (row) => foldText(sheet.value(row, box.left).text) === foldText(name),
    );
    return near.some(isIt) || isARow ? [] : (columns.find(isIt)?.at ?? []);
  });

  const beyond = columns.filter(({ at }) => at > box.right);
  const run = beyond.filter(({ at }, i) => at === beyond[0].at + i);
  const isCondition = ({ texts }: (typeof columns)[number]): boolean =>
    texts.some((text) => says(readLabel(text), "due", "release"));
  const goesOn = ({ at }: (typeof columns)[number]): boolean => sheet.filled(box.bottom + 1, at);
  // Beside names of their own, the dates are another table's.
  const dated =
    !sheet.grid.selected &&
    run.length > 0 &&
    isCondition(run[0]) &&
    !run.some(goesOn) &&
    !near.some(isCondition);
  const far = [...named, ...(dated ? run.filter(isCondition).map(({ at }) => at) : [])];
  return { ...box, left: Math.min(box.left, ...far), right: Math.max(box.right, ...far) };
}

/** Jobs and machines can both be called A, B and C, but then not every job skips its namesake. */
function isPlainlyChangeovers({ square, changes }: ChangeoverTable): boolean {
  const same = changes.filter(({ from, to }) => from.text === to.text);
  return (
    square &&
    same.length > 1 &&
    same.every(({ from, time }) => isWord(from) && from.text.length > 1 && !(time.amount > 0))
  );
}
