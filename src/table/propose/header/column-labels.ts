// Gives each column one label, from a header of any number of rows.
import { count, distinct } from "../../cells/patterns";
import { isFilled, isWord, type Value } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { type Label, readLabel, says } from "../../words/labels";
import { strongest } from "../evidence";

const RANKS = { trades: 3, words: 2, numbers: 1 };
const SAMPLE = 20;
/** Textbooks head a job's time, weight, due date and release so, and its number j. */
const TEXTBOOK = /^[pwdrj]$/;

export interface ColumnLabel {
  label: Label;
  /** The cell that its label comes from. */
  cell?: Value;
  /** The text of a merged cell above it and its neighbours. */
  group?: Label;
  /** Its own text, where that is not unique and the label has the group's as well. */
  part?: string;
}

export function labelColumns(rows: Strip[], width: number): ColumnLabel[] {
  const stacks = Array.from({ length: width }, (_, column) => rows.map(({ values }) => values[column]));
  const ranks = rows.map((row) => rankAsNames(row, rows.at(-1)!));
  const owns = stacks.map((stack) => ownCell(stack, ranks));
  const repeated = (text: string): boolean => count(owns, (own) => own?.text === text) > 1;
  const letters = owns.flatMap((own) => (own?.text.length === 1 && isWord(own) ? own.text : []));
  const textbook =
    letters.includes("p") && letters.length > 1 && letters.every((letter) => TEXTBOOK.test(letter));
  let group: { label: Label; depth: number } | undefined;

  return stacks.map((stack, column) => {
    const own = owns[column];
    const depth = own ? stack.indexOf(own) : -1;
    const over = stack.slice(0, Math.max(depth, 0)).findLast(isFilled);
    // A merged cell keeps its text in its first column, and reaches to the next text in its row.
    if (over) {
      const merged = stacks[column + 1] && !isFilled(stacks[column + 1][stack.indexOf(over)]);
      const same = [column - 1, column + 1].some(
        (other) => stacks[other]?.[stack.indexOf(over)].text === over.text,
      );
      group = merged || same ? { label: readLabel(over.text), depth } : undefined;
    } else if (depth !== group?.depth) group = undefined;
    if (!own) return { label: readLabel("") };

    const upper = group?.label.text ?? over?.text;
    const ownLabel =
      textbook && TEXTBOOK.test(own.text)
        ? { ...readLabel(`${own.text}j`), text: own.text }
        : readLabel(own.text);
    const alone =
      over &&
      !group &&
      (says(ownLabel, "date", "time", "id") || (ownLabel.words.length === 0 && own.text.length > 1));
    const joined = upper !== undefined && (repeated(own.text) || alone);
    const label = joined ? readLabel(`${upper} ${own.text}`) : ownLabel;
    const others = stack.filter((value) => value !== own && isWord(value)).map(({ text }) => readLabel(text));
    const unit =
      label.unit ??
      stack
        .filter((value) => value !== own)
        .map(unitCell)
        .find(Boolean) ??
      others.find((other) => other.unit)?.unit ??
      group?.label.unit;
    const otherUnit =
      label.otherUnit ||
      stack.some((value) => value !== own && value !== over && isUnitCell(value) && !unitCell(value));
    const perPiece = Math.max(...[label, ...others, group?.label].map((some) => some?.perPiece ?? 0));
    return {
      label: { ...label, unit, otherUnit, perPiece },
      cell: own,
      group: group?.label,
      part: joined && group ? own.text : undefined,
    };
  });
}

/** The text that names the column: the lowest of the best rank that is not just a unit. */
function ownCell(stack: Value[], rank: number[]): Value | undefined {
  const filled = stack.filter(isFilled);
  const names = filled.filter((value) => !isUnitCell(value) || filled.length === 1);
  return (
    names.reduce(
      (own, value) => (rank[stack.indexOf(value)] >= rank[stack.indexOf(own)] ? value : own),
      names[0],
    ) ?? filled[0]
  );
}

/** Of two rows that each name every machine, trades come before other words, and words before numbers. */
function rankAsNames({ values }: Strip, last: Strip): number {
  const cells = values.filter((_, column) => column > 0 && isFilled(last.values[column]));
  const full =
    values === last.values || (cells.every(isFilled) && distinct(cells) === cells.length && cells.length > 1);
  return (
    Number(full && !says(readLabel(values[0].text), "remark")) *
    strongest(RANKS, { trades: namesTrades(cells), words: cells.some(isWord), numbers: true })
  );
}

function isUnitCell({ text }: Value): boolean {
  const label = readLabel(`(${text})`);
  return label.words.length === 0 && (label.unit !== undefined || label.otherUnit || /^\(?h+:mm/.test(text));
}

function unitCell(value: Value): Label["unit"] {
  return isUnitCell(value) ? readLabel(`(${value.text})`).unit : undefined;
}

export function namesTrades(values: Value[]): boolean {
  const words = values.filter(isWord).slice(0, SAMPLE);
  return count(words, ({ text }) => readLabel(text).trade) * 2 >= Math.max(words.length, 1);
}
