// Which rows of a list are steps, and whose.
import { foldText } from "../../../shop/fold-text";
import { sortedBy } from "../../../shop/numbers";
import { LABELS } from "../../cells/keys";
import { count } from "../../cells/patterns";
import { partOf } from "../../cells/read-cell";
import { isFilled, isTime, isWord, type Value } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { type Findings, noteLeftOut } from "../../findings";
import type { ColumnMapping } from "../../mapping/format";
import { readLabel, says } from "../../words/labels";
import { COUNTS, PAGE_NUMBER } from "../../words/marks";
import { FREE_FROM } from "../../words/vocabulary";
import { type FoundTable, GONE } from "../find/found-table";
import type { Listed, Visibility } from "./listed-rows";
import { filterOf, repeatsHeader, rowsLeftOut, titleOf } from "./matching";

const DITTO = /^["”-]+$/;

/** The steps, each with its job's name or its key filled in. */
export function listedSteps(table: FoundTable, isVisible: Visibility, findings: Findings): Listed {
  const { mapped, places, header } = table;
  const placesWith = (test: (column: ColumnMapping) => unknown): number[] =>
    places.filter((place, i) => place !== GONE && test(mapped.columns[i]));
  const keys = placesWith(({ role, matches }) => role === "names" || matches);
  const [marks] = ["machineColumn", "stepColumn", "machine"].flatMap((own) =>
    placesWith(({ role }) => role === own),
  );
  const [job = marks] = [...placesWith(({ role, chosen }) => role === "names" && chosen), ...keys];
  const reasons = rowsLeftOut(table);
  const body = withZeros(
    table.body.filter((row) => !reasons.has(row)),
    placesWith(({ fromZero }) => fromZero),
  );
  const { steps, others, aboutMachines } = stepRows(body, header, { job, marks });

  const left = [...[...reasons.keys()].filter((row) => reasons.get(row) !== "above-header"), ...others];
  noteLeftOut(
    findings,
    sortedBy(left, ({ place }) => place)
      .filter(({ selected }) => selected)
      .map(titleOf),
    "not-a-step",
  );
  noteLeftOut(findings, steps.filter((row) => row.selected && !isVisible(row)).map(titleOf), "filtered");
  const visible = withCellsFilledDown(steps, keys).filter(isVisible);
  const rows = visible.filter(filterOf(table, visible, findings));
  const aboveHeader = table.above.filter(isFreeFrom);
  return { rows, numbers: [], aboutMachines: [...aboveHeader, ...aboutMachines].filter(isVisible) };
}

/** `marks` is the column that every step has filled: its machine, or else its number. */
export function stepRows(
  body: Strip[],
  header: Strip[],
  { job, marks }: { job: number; marks: number },
): { steps: Strip[]; others: Strip[]; aboutMachines: Strip[] } {
  const isStep = (row: Strip): boolean => {
    const { values } = row;
    if (row.totals || repeatsHeader(row, header)) return false;
    if (isFilled(values[marks])) {
      const { text } = values[marks];
      return ![text, text.replace(` ${values[job].text}`, "")].some((words) =>
        says(readLabel(words), "total"),
      );
    }
    // With a job and a time it is a step that lacks its machine, which is a fault.
    const timed = values.some((value, column) => column !== job && isTime(value));
    return (
      isFilled(values[job]) &&
      timed &&
      !values.some((value) => isWord(value) && readLabel(value.text).meaning === "total")
    );
  };
  // A row that is no step still names the job of the steps below it.
  const withJob = (row: Strip, i: number, all: Strip[]): Strip => {
    const above = all[i - 1]?.values;
    return above && !isFilled(above[marks]) && !isFilled(row.values[job]) && isFilled(row.values[marks])
      ? { ...row, values: row.values.map((value, at) => (at === job ? above[at] : value)) }
      : row;
  };
  const sorted = { steps: [] as Strip[], others: [] as Strip[], aboutMachines: [] as Strip[] };
  const rows: Strip[] = [];
  for (const row of withGroupNames(body.filter((row) => !isPageNumber(row))))
    (isFreeFrom(row) || isMachineCount(row, job) ? sorted.aboutMachines : rows).push(row);
  for (const row of rows.map(withJob)) sorted[isStep(row) ? "steps" : "others"].push(row);
  return sorted;
}

/** A job's name can stand on its first step only, with nothing or ditto marks below. */
export function filledDown(values: Value[]): Value[] {
  let last = values[0];
  return values.map((value) => (isFilled(value) && !DITTO.test(value.text) ? (last = value) : last));
}

function withCellsFilledDown(rows: Strip[], places: number[]): Strip[] {
  const filled = places.map((place) => filledDown(rows.map(({ values }) => values[place])));
  return rows.map((row, at) =>
    places.every((place, i) => row.values[place] === filled[i][at])
      ? row
      : { ...row, values: row.values.map((value, place) => filled[places.indexOf(place)]?.[at] ?? value) },
  );
}

/** A job can also have a row to itself, with cells that the step below it lacks. They move down into that step. */
export function withGroupNames(body: Strip[]): Strip[] {
  const rows: Strip[] = [];
  for (const row of body) {
    const { values } = row;
    const above = rows.at(-1)?.values;
    if (
      above?.slice(0, 2).some(isFilled) &&
      !values.some((value, at) => isFilled(value) && isFilled(above[at])) &&
      count(values, isFilled) > 1
    ) {
      rows.pop();
      rows.push({ ...row, values: values.map((value, at) => (isFilled(above[at]) ? above[at] : value)) });
    } else rows.push(row);
  }
  return rows;
}

/** A function cannot tell 0 from an empty cell. A name that is written once, above empty cells, stays so. */
export function withZeros(body: Strip[], places: number[]): Strip[] {
  return body.map((row) =>
    places.some((place) => !isFilled(row.values[place])) && !isLoneName(row)
      ? {
          ...row,
          values: row.values.map((cell, place) =>
            places.includes(place) && !isFilled(cell) ? partOf(cell, "0") : cell,
          ),
        }
      : row,
  );
}

export function isLoneName({ values }: Strip): boolean {
  return count(values, isFilled) <= 1 && values.some(isWord);
}

function isPageNumber({ values }: Strip): boolean {
  return count(values, isFilled) === 1 && values.some(({ text }) => PAGE_NUMBER.test(text));
}

export function isFreeFrom({ values }: Strip): boolean {
  return values.slice(0, LABELS).some((value) => isWord(value) && FREE_FROM.test(foldText(value.text)));
}

/** "Machines" in the place of a job, with a count in the place of a time. */
function isMachineCount({ values }: Strip, job: number): boolean {
  return isWord(values[job]) && COUNTS.test(foldText(values[job].text));
}
