// Cuts a sheet into tables. Empty rows and columns part two tables only where the far side has labels of its own.
import { readLabel } from "../words/labels";
import { FORBIDDEN } from "../words/marks";
import { count, distinct, most, span } from "./patterns";
import { type Box, overlap, type Sheet } from "./sheet";
import { isFilled, isTime, isWord, type Value } from "./values";

/** The most empty rows, and columns, that one table can have in a run. */
const ROW_GAP = 6;
const COLUMN_GAP = 2;
/** Titles that stand directly on a table. */
const TITLE_ROWS = 3;
/** This many rows show what a column holds. */
const SAMPLE = 40;

interface Search extends Sheet {
  /** Filled, within the bounds and not yet part of a table. */
  free(row: number, column: number): boolean;
}

/** Every table of numbers within `bounds`, in reading order. */
export function findBlocks(sheet: Sheet, bounds: Box): Box[] {
  const blocks: Box[] = [];
  let open: Box[] = [];
  const search: Search = {
    ...sheet,
    bounds,
    free: (row, column) =>
      holds(bounds, row, column) && sheet.filled(row, column) && !open.some((box) => holds(box, row, column)),
  };
  for (let row = bounds.top; row <= bounds.bottom; row++) {
    if (open.length > 0) open = open.filter(({ bottom }) => bottom >= row - ROW_GAP - TITLE_ROWS);
    const last = Math.min(bounds.right, (sheet.grid.cells[row]?.length ?? 0) - 1);
    for (let column = bounds.left; column <= last; column++) {
      const taken = open.find((box) => holds(box, row, column));
      if (taken) column = taken.right;
      else if (sheet.filled(row, column) && isTime(sheet.value(row, column))) {
        const block = growTable(search, { top: row, bottom: row, left: column, right: column });
        blocks.push(block);
        open.push(block);
      }
    }
  }
  return blocks;
}

/** Also those that hold no number, such as a list of orders with their parts. */
export function findAllBlocks(sheet: Sheet): Box[] {
  const numbered = findBlocks(sheet, sheet.bounds);
  const worded: Box[] = [];
  for (const box of findBlocksWith(sheet, /./, numbered)) {
    // With no numbers to tell a header by, rows after a gap go on with the table above them.
    const above = worded.findLast(
      ({ left, right }) => left === box.left && right === box.right && right > left,
    );
    const isBetween = (other: Box): boolean => overlap(other, { ...box, top: above!.bottom });
    if (above && box.top - above.bottom <= ROW_GAP + 1 && !numbered.some(isBetween))
      above.bottom = box.bottom;
    else worded.push(box);
  }
  return [...numbered, ...worded.filter(({ top, bottom }) => bottom > top)];
}

/** The tables that hold no number, and so are not among `known`, but have a text that fits the pattern. */
export function findBlocksWith(sheet: Sheet, pattern: RegExp, known: Box[]): Box[] {
  const all = [...known];
  const free = (row: number, column: number): boolean =>
    sheet.filled(row, column) && !all.some((box) => holds(box, row, column));
  sheet.grid.cells.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (typeof cell !== "string" || !pattern.test(cell.trim()) || !free(row, column)) return;
      const box = { top: row, bottom: row, left: column, right: column };
      growSolid({ ...sheet, free }, box);
      all.push(box);
    }),
  );
  return all.slice(known.length);
}

/** As the pages of a report have, whatever their titles. */
export function hasSameHeader(sheet: Sheet, a: Box, b: Box): boolean {
  const headers = ({ top }: Box): string[] =>
    span(top, top + TITLE_ROWS)
      .map((row) => span(a.left, a.right).map((column) => sheet.value(row, column)))
      .filter((cells) => most(cells, isWord))
      .map((cells) => cells.map(({ text }) => text).join());
  return a.left === b.left && headers(a).some((header) => headers(b).includes(header));
}

function holds({ top, left, bottom, right }: Box, row: number, column: number): boolean {
  return row >= top && row <= bottom && column >= left && column <= right;
}

function growTable(search: Search, box: Box): Box {
  growSolid(search, box);
  reachHeader(search, box);
  while (joinRight(search, box)) growSolid(search, box);
  joinNames(search, box);
  joinBelow(search, box);
  // Below a gap there can be a machine that no job above it uses.
  while (hasCells(search, box, box.right + 1) && columnOf(search, box, box.right + 1).every(isTime))
    box.right++;
  // Lone texts come last, so that a title over a gap cannot tie two tables together.
  for (let i = 0; i < TITLE_ROWS && rowOf(search, box, box.top - 1).length > 0; i++) box.top--;
  while (isAside(rowOf(search, box, box.bottom + 1))) box.bottom++;
  return box;
}

function rowOf(search: Search, { left, right }: Pick<Box, "left" | "right">, row: number): Value[] {
  return span(left, right).flatMap((column) => (search.free(row, column) ? [search.value(row, column)] : []));
}

function columnOf(search: Search, { top, bottom }: Box, column: number): Value[] {
  const rows = span(top, Math.min(bottom, top + SAMPLE));
  return rows.flatMap((row) => (search.free(row, column) ? [search.value(row, column)] : []));
}

function isAside(values: Value[]): boolean {
  return values.length === 1 && isWord(values[0]);
}

function hasCells(search: Search, { top, bottom }: Box, column: number): boolean {
  for (let row = top; row <= bottom; row++) if (search.free(row, column)) return true;
  return false;
}

/** Takes in all that touches the box, but for rows that hold just one text. */
function growSolid(search: Search, box: Box): void {
  const isSolid = (row: number): boolean => {
    let first = -1;
    for (let column = box.left - 1; column <= box.right + 1; column++) {
      if (!search.free(row, column)) continue;
      if (first >= 0) return true;
      first = column;
    }
    return first >= 0 && !isWord(search.value(row, first));
  };
  for (let width = 0; width !== box.right - box.left + 1;) {
    width = box.right - box.left + 1;
    while (isSolid(box.top - 1)) box.top--;
    while (isSolid(box.bottom + 1)) box.bottom++;
    while (hasCells(search, box, box.left - 1)) box.left--;
    while (hasCells(search, box, box.right + 1)) box.right++;
  }
}

function numberColumns(search: Search, box: Box): number[] {
  return span(box.left, box.right).filter((column) => columnOf(search, box, column).some(isTime));
}

function cellsAt(search: Search, row: number, columns: number[]): Value[] {
  return columns.filter((column) => search.free(row, column)).map((column) => search.value(row, column));
}

/** A header can stand above an empty row, a section's title or a job with no times. */
function reachHeader(search: Search, box: Box): void {
  const columns = numberColumns(search, box);
  if (cellsAt(search, box.top, columns).every(isWord) && cellsAt(search, box.top, columns).length > 0) return;
  for (let row = box.top - 1; row >= box.top - TITLE_ROWS; row--) {
    const cells = cellsAt(search, row, columns);
    // Over numbered jobs, a section's title stands in a column of numbers.
    const isTitle =
      columns.length > 1 && cells[0]?.column === search.value(row, box.left).column && isAside(cells);
    if (cells.length === 0 || isTitle) continue;
    if (cells.length * 2 > columns.length && cells.every(isWord) && rowOf(search, box, row).length > 1) {
      box.top = row;
      growSolid(search, box);
    }
    return;
  }
}

function joinRight(search: Search, box: Box): boolean {
  const left = span(box.right + 2, box.right + 1 + COLUMN_GAP).find((column) =>
    hasCells(search, box, column),
  );
  if (left === undefined) return false;
  const strip = { ...box, left, right: left };
  while (hasCells(search, box, strip.right + 1)) strip.right++;
  if (!goesOnInto(search, box, strip)) return false;
  box.right = strip.right;
  return true;
}

/** Whether the columns beyond a gap say more about the same jobs. */
function goesOnInto(search: Search, box: Box, strip: Box): boolean {
  if ([box.top - 1, box.bottom + 1].some((row) => rowOf(search, strip, row).some(isTime))) return false;
  const rows = span(box.top, Math.min(box.bottom, box.top + SAMPLE));
  const firstData = rows.find((row) => rowOf(search, box, row).some(isTime)) ?? box.top;
  const ours = rowOf(search, box, Math.max(box.top, firstData - 1)).map(({ text }) => text);
  const theirs = rowOf(search, strip, Math.max(box.top, firstData - 1));
  const headed = firstData > box.top;
  if (theirs.length === 0 ? headed : headed && !theirs.some(isWord)) return false;
  const repeated = count(theirs, ({ text }) => ours.includes(text));
  if (headed ? repeated * 2 > theirs.length : repeated > 1 && repeated === theirs.length) return false;

  const numbers = numberColumns(search, strip);
  const labels = headed ? theirs.map(({ text }) => readLabel(text)) : [];
  const names = columnOf(search, { ...strip, top: firstData }, strip.left);
  if (numbers.length > 0 && most(names, isWord)) {
    const namesHeader = labels[0]?.exact && ["job", "item", "machine"].includes(labels[0].meaning ?? "");
    const hasTimes = numberColumns(search, box).length > 1 || numbers.length === 1;
    const conditions = labels.some(({ meaning }) => meaning === "due" || meaning === "release");
    const ownNames = span(box.left, box.right).some((column) =>
      columnOf(search, { ...box, top: firstData }, column).some(isWord),
    );
    return namesHeader ? !ownNames && !hasTimes : !hasTimes || conditions;
  }
  const known = labels.some(
    ({ trade, meaning }) => trade || ["due", "release", "position", "importance"].includes(meaning ?? ""),
  );
  return known || most(rows, (row) => rowOf(search, strip, row).length > 0);
}

/** The jobs' names can stand apart, to the left. */
function joinNames(search: Search, box: Box): void {
  const rows = Math.min(box.bottom - box.top, SAMPLE) + 1;
  const isNames = (column: number): boolean =>
    count(columnOf(search, box, column), isWord) > Math.max(1, rows / 2);
  const column = span(2, 1 + COLUMN_GAP)
    .map((gap) => box.left - gap)
    .find(isNames);
  if (column === undefined || isNames(box.left)) return;
  box.left = column;
  while (hasCells(search, box, box.left - 1)) box.left--;
}

/** Goes on past empty rows and sections' titles, until a new header comes. */
function joinBelow(search: Search, box: Box): void {
  const columns = numberColumns(search, box);
  const header = cellsAt(search, box.top, columns)
    .map(({ text }) => text)
    .join();
  for (let row = box.bottom + 1, empty = 0; row <= search.bounds.bottom && empty <= ROW_GAP; row++) {
    const all = rowOf(search, box, row);
    empty = all.length === 0 ? empty + 1 : 0;
    const cells = cellsAt(search, row, columns);
    if (row > box.bottom + 1) {
      if (
        all.length === 0 ||
        (!all.some(isTime) && (cells.length === 0 || isAside(cells)) && !startsTable(search, box, row))
      )
        continue;
      const sticksOut = [box.left - 1, box.right + 1].some(
        (column) => search.free(row, column) && isTime(search.value(row, column)),
      );
      const repeats =
        cells.length > 1 &&
        cells.map(({ text }) => text).join() === header &&
        !isFilled(search.value(row, box.left)) === !isFilled(search.value(box.top, box.left));
      if (
        sticksOut ||
        (repeats && !isTime(all[0]) && all[0].text === rowOf(search, box, box.top)[0].text) ||
        startsTable(search, box, row)
      )
        return;
    } else if (all.length === 0 || isAside(all)) continue;
    box.bottom = row;
  }
}

/** Whether a row after a gap is the header of another table. */
function startsTable(search: Search, box: Box, row: number): boolean {
  const wider = { left: box.left, right: box.right + 1 };
  const cells = rowOf(search, wider, row);
  const next = [1, 2].flatMap((down) => rowOf(search, wider, row + down));
  // A table of changeovers may only forbid some.
  const below = next.filter(next.some(isTime) ? isTime : ({ text }) => FORBIDDEN.test(text));
  if (cells.length < 2 || below.length === 0) return false;
  if (cells.every(isWord)) {
    const overNumbers = cells.filter(({ column }) => below.some((value) => value.column === column));
    return overNumbers.length > 0 && distinct(overNumbers) === overNumbers.length;
  }
  // Numbered both ways, as a table of changeovers between numbered families is.
  const across = cells.filter(isTime);
  const side = across.map((_, i) => search.value(row + 1 + i, box.left).text);
  return (
    !isTime(search.value(row, box.left)) &&
    across.length > 1 &&
    across.every(({ text }, i) => text === side[i])
  );
}
