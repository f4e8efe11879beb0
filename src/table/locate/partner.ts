// A second table about the same jobs: their machines, where the first has their times, or the other way round.
import { span } from "../cells/patterns";
import type { Box, Sheet } from "../cells/sheet";
import { isWord, type Value } from "../cells/values";
import { type View, viewOf } from "../cells/view";
import { plainName } from "../words/spelling";
import { findBlocks } from "./blocks";

/** The header's row, if there is one, and a row for each job, with as many columns as the first table has. */
export interface Partner {
  box: Box;
  view: View;
  headed: boolean;
}

/** Found by the jobs' names, or where they have none, by its size. `own` is any cell of each job in the first table. */
export function findPartners(sheet: Sheet, own: Value[], named: boolean, width: number): Partner[] {
  const { origin, cells } = sheet.grid;
  const isOwn = (row: number, column: number): boolean => {
    const cell = sheet.value(row, column);
    return cell.row === own[0].row && cell.column === own[0].column && cell.sheet === own[0].sheet;
  };
  const corners: { top: number; left: number }[] = [];
  if (named) {
    const first = plainName(own[0].text);
    const lists = (top: number, column: number): boolean =>
      own.every((name, job) => plainName(sheet.value(top + job, column).text) === plainName(name.text));
    cells.forEach((row, top) =>
      row.forEach((cell, column) => {
        const same = typeof cell !== "object" && plainName(String(cell).trim()) === first;
        if (same && !isOwn(top, column) && lists(top, column)) corners.push({ top, left: column + 1 });
      }),
    );
  } else {
    for (const { bottom, right, top } of findBlocks(sheet, sheet.bounds)) {
      const corner = { top: bottom - own.length + 1, left: right - width + 1 };
      const apart =
        own[0].sheet !== sheet.value(top, right).sheet ||
        corner.top + origin.row !== own[0].row ||
        corner.left + origin.column > own[0].column ||
        right + origin.column < own[0].column;
      if (corner.top >= top && corner.left >= 0 && apart) corners.push(corner);
    }
  }
  return corners.flatMap(({ top, left }) =>
    partnerAt(sheet, { top, left, bottom: top + own.length - 1, right: left + width - 1 }),
  );
}

export function partnerAt(sheet: Sheet, body: Box): Partner[] {
  const { top, left } = body;

  const headed = span(left, body.right).some((column) => isWord(sheet.value(top - 1, column)));
  const box = { ...body, top: top - Number(headed) };
  return body.right > sheet.bounds.right ? [] : [{ box, view: viewOf(sheet, box, true), headed }];
}
