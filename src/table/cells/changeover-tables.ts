// Recognises from/to tables of changeover times: a square with the same labels on both sides, or a list of pairs.
import { foldText } from "../../shop/fold-text";
import type { Unit } from "../../shop/problem";
import { count, distinct } from "../cells/patterns";
import { type Box, overlap, type Sheet } from "../cells/sheet";
import { isFilled, isGiven, isTime, isWord, type Value } from "../cells/values";
import { boxAddress, type Strip, type View, viewOf } from "../cells/view";
import { type Label, readLabel, says, unitInCaptions } from "../words/labels";
import { FORBIDDEN } from "../words/marks";
import { FROM, meaningOf, TO } from "../words/vocabulary";
import { findBlocks, findBlocksWith } from "./blocks";

export interface ChangeoverTable {
  address: string;
  /** Texts that may name its machine, the nearest first. */
  titles: string[];
  /** Its first title is a machine's name for certain. */
  forOneMachine: boolean;
  unit?: Unit;
  /** A square, which has a cell for every pair, so that a missing family is a fault. */
  square: boolean;
  changes: { from: Value; to: Value; time: Value }[];
}

const SPARE_LINES = 6;
/** The header is among so many rows. */
const TOP_ROWS = 4;

/** Empty if the block is something else. */
export function readChangeoverTables(sheet: Sheet, box: Box): ChangeoverTable[] {
  // A long table of jobs is told from its corner, without reading it all.
  const side = Math.min(box.bottom - box.top, box.right - box.left) + SPARE_LINES;
  const corner = {
    ...box,
    bottom: Math.min(box.bottom, box.top + side),
    right: Math.min(box.right, box.left + side),
  };
  if (tablesIn(viewOf(sheet, withAllLabels(sheet, corner))).length === 0) return [];

  const view = viewOf(sheet, withAllLabels(sheet, box));
  const above = view.captions.filter((caption) => isAbove(sheet, box, caption)).reverse();
  const place = sheet.value(box.top, box.left).sheet;
  const address = (place ? `${place}!` : "") + boxAddress(sheet, box);
  return tablesIn(view).map((table) => ({
    ...table,
    address,
    titles: [...table.titles, ...above, ...(place ? [place] : [])],
    unit: table.unit ?? unitInCaptions([...table.titles, ...above]),
  }));
}

export function changeoverTablesOn(sheet: Sheet): ChangeoverTable[] {
  return changeoverTablesAmong(sheet, findBlocks(sheet, sheet.bounds));
}

/** `blocks` are the sheet's tables of numbers. A table that only forbids changeovers is none of them. */
export function changeoverTablesAmong(sheet: Sheet, blocks: Box[], jobs?: Box): ChangeoverTable[] {
  return [...blocks, ...findBlocksWith(sheet, FORBIDDEN, blocks)]
    .filter((box) => !jobs || !overlap(box, jobs))
    .flatMap((box) => readChangeoverTables(sheet, box));
}

function tablesIn(view: View): Found[] {
  return pairsIn(view) ?? squaresIn(view);
}

/** A table's last row and column can be all zeros, which a function sees as empty; they still have labels. */
function withAllLabels(sheet: Sheet, box: Box): Box {
  let { right } = box;
  while (
    right < box.right + SPARE_LINES &&
    [box.top, box.top + 1].some((row) => sheet.filled(row, right) && sheet.filled(row, right + 1))
  )
    right++;
  return { ...box, right };
}

function isAbove(sheet: Sheet, box: Box, caption: string): boolean {
  const titled = sheet.filled(box.top, box.left) && !sheet.filled(box.top, box.left + 1);
  return (
    !titled &&
    [1, 2].some((up) =>
      [-1, 0, 1].some((side) => {
        const { text } = sheet.value(box.top - up, box.left + side);
        return text !== "" && caption.startsWith(text);
      }),
    )
  );
}

type Found = Omit<ChangeoverTable, "address">;

/** From, To and a time: one column of times, perhaps with a column of machines, or a column for each machine. */
function pairsIn({ rows, columns }: View): Found[] | undefined {
  const directed = (row: Strip, words: RegExp): number =>
    row.values.findIndex(
      (value) =>
        isWord(value) &&
        words.test(foldText(value.text.replace(/(\p{Ll})(\p{Lu})/u, "$1 $2")).split(/[ _]/)[0]),
    );
  const top = rows
    .slice(0, TOP_ROWS)
    .findIndex((row) => directed(row, FROM) >= 0 && directed(row, TO) >= 0 && count(row.values, isWord) > 2);
  if (top < 0) return undefined;
  const [from, to] = [directed(rows[top], FROM), directed(rows[top], TO)];
  const body = rows.slice(top + 1).filter(({ values }) => isFilled(values[from]) && isFilled(values[to]));
  const labels: Label[] = rows[top].values.map(({ text }) => readLabel(text));
  // "A" is a machine more often than it is French for "to", and "From" and "To" can be clock times.
  const named =
    body.length > 0 &&
    body.every(({ values }) => [from, to].every((side) => ["text", "number"].includes(values[side].kind)));
  const families = new Set(body.map(({ values }) => foldText(values[from].text)));
  const plain = says(labels[from], "family") || /^(from|von)$/i.test(labels[from].text);
  if (
    !named ||
    Math.abs(from - to) !== 1 ||
    !(plain || body.some(({ values }) => isWord(values[to]) && families.has(foldText(values[to].text))))
  )
    return undefined;

  const machine = labels.findIndex((label) => says(label, "machine"));
  const others = [...columns.keys()].filter((i) => ![from, to, machine].includes(i));
  const hasTimes = (i: number): boolean => body.some(({ values }) => isTime(values[i]));
  // Beside a column of times, "no" under a header such as "Needs a fitter" forbids nothing.
  const mayForbid = (i: number): boolean =>
    !others.some(hasTimes) || (machine < 0 && namesSomeMachine(labels[i].text));
  const timed = others.filter(
    (i) => hasTimes(i) || (mayForbid(i) && body.some(({ values }) => FORBIDDEN.test(values[i].text))),
  );
  const machines = machine < 0 ? [""] : [...new Set(body.map(({ values }) => values[machine].text))];
  const titles = rows.slice(0, top).map(textOf).reverse();
  return machines.flatMap((name) =>
    timed.map((i) => ({
      titles: [name || labels[i].text, ...titles],
      forOneMachine: name !== "" || timed.length > 1,
      unit: labels[i].unit,
      square: false,
      changes: body
        .filter(({ values }) => machine < 0 || values[machine].text === name)
        .map(({ values }) => ({ from: values[from], to: values[to], time: values[i] })),
    })),
  );
}

export function namesSomeMachine(title: string): boolean {
  const { trade, words } = readLabel(title);
  return (
    (trade && !words.some((word) => /^(clean|wash|paint)/.test(word))) ||
    words.some(
      (word, i) => (word === "m" || meaningOf(word) === "machine") && /^(\d+|\w)$/.test(words[i + 1] ?? ""),
    )
  );
}

function textOf(row: Strip): string {
  return row.values
    .filter(isGiven)
    .map(({ text }) => text)
    .join(" ");
}

function squaresIn(view: View): Found[] {
  for (let top = 0; top < Math.min(TOP_ROWS, view.rows.length - 1); top++) {
    for (let side = 0; side < Math.min(2, view.columns.length - 2); side++) {
      if (isSquare(view, top, side)) return splitSquares(view, top, side);
    }
  }
  return [];
}

function isSquare({ rows, columns }: View, top: number, side: number): boolean {
  const across = rows[top].values.slice(side + 1).filter(isFilled);
  const down = new Set(
    columns[side].values
      .slice(top + 1)
      .filter(isFilled)
      .map(({ text }) => foldText(text)),
  );
  const shared = count(across, ({ text }) => down.has(foldText(text)));
  if (across.length < 2 || distinct(across) < across.length || isTime(rows[top].values[side])) return false;
  if (across.every(isWord))
    return shared >= 2 ? shared * 2 >= across.length : shared === 1 && down.size <= 2 && across.length === 2;
  // Jobs and machines can both be numbered, too: only the corner, or a diagonal with no times, tells.
  if (shared === across.length && directionsIn(rows[top].values[side].text).every((at) => at >= 0))
    return true;
  return (
    shared === across.length &&
    shared === down.size &&
    across.every((_, i) => !(rows[top + 1 + i]?.values[side + 1 + i].amount > 0))
  );
}

/** Squares can be stacked, each under its own header or with its machine's name beside it. */
function splitSquares(view: View, top: number, side: number): Found[] {
  const found: Found[] = [];
  const header = view.rows[top].values;
  let titles = view.rows.slice(0, top).map(textOf).reverse();
  let corner = header[side].text;
  let machine = "";
  let table: Found | undefined;
  for (const row of view.rows.slice(top + 1)) {
    const { values } = row;
    const cells = values.slice(side + 1);
    if (cells.every(({ text }, i) => text === header[side + 1 + i].text) && cells.some(isWord)) {
      [table, corner] = [undefined, values[side].text];
    } else if (
      !cells.some(isFilled) &&
      !header.some(({ text }, i) => i > side && foldText(text) === foldText(values[side].text))
    ) {
      [table, titles] = [undefined, [textOf(row)]];
    } else {
      const beside =
        side > 0 && isFilled(values[0]) && !FROM.test(foldText(values[0].text)) ? values[0].text : machine;
      if (!table || beside !== machine) {
        machine = beside;
        found.push(
          (table = {
            titles: [machine, corner, ...titles].filter(Boolean),
            forOneMachine: machine !== "",
            square: true,
            changes: [],
          }),
        );
      }
      const backwards = isBackwards(corner);
      header.forEach((across, i) => {
        if (i <= side || !isFilled(across)) return;
        const [from, to] = backwards ? [across, values[side]] : [values[side], across];
        table!.changes.push({ from, to, time: values[i] });
      });
    }
  }
  return found;
}

/** A corner that reads "To \ From" puts the family that comes next in the rows. */
function isBackwards(corner: string): boolean {
  const [from, to] = directionsIn(corner);
  return to >= 0 && from > to;
}

/** Where "from" and "to" stand among the corner's words, or -1. */
function directionsIn(corner: string): number[] {
  const words = foldText(corner).match(/\p{L}+/gu) ?? [];
  return [FROM, TO].map((pattern) => words.findIndex((word) => word.length > 1 && pattern.test(word)));
}

export function familiesIn(table: ChangeoverTable): Set<string> {
  return new Set(table.changes.flatMap(({ from, to }) => [from.text, to.text]).map(foldText));
}
