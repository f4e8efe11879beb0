// A job can have two or three rows, told apart by a column that says "Setup, Run" or "Plan, Actual" over and over.
import { message } from "../../../messages/catalog";
import { namesRow } from "../../cells/keys";
import { isFilled, isWord } from "../../cells/values";
import type { Strip } from "../../cells/view";
import { answer, type Findings, offer, tell } from "../../findings";
import { defined, type RowCycle } from "../../mapping/format";
import { isActual, isSetup, readLabel, says } from "../../words/labels";

/** Where that column can stand, and how many rows a job can have. */
const KIND_COLUMNS = [1, 2, 3];
const ROWS_A_JOB = [2, 3];

/** Undefined where each row is a job. */
export function rowCycleIn(rows: Strip[], findings: Findings): RowCycle | undefined {
  const cycle = cycleIn(rows);
  if (!cycle || namesRow(findings.options.jobs, rows[0])) return undefined;
  const { column, kinds } = cycle;
  const labels = kinds.map(readLabel);
  const setup = labels.findIndex((label) => isSetup({ label }));
  const others = labels.flatMap((label, i) =>
    isActual({ label }) || says(label, "start", "end", "total", "money", "quantity") ? [i] : [],
  );
  const open = kinds.flatMap((_, i) => (i === setup || others.includes(i) ? [] : [i]));
  const nameless = !rows[1].values.slice(0, column).some(isFilled);
  if (open.length === 0 || (open.length === kinds.length && !nameless)) return undefined;
  if (open.length > 1) askWhichRows(kinds, findings);

  if (others.length > 0) tell(findings, "other-rows", { kinds: others.map((i) => kinds[i]) });
  if (setup >= 0) tell(findings, "setup-rows", { kind: kinds[setup] });
  return defined({ rows: kinds.length, times: open[0] + 1, setup: setup >= 0 ? setup + 1 : undefined });
}

function cycleIn(rows: Strip[]): { column: number; kinds: string[] } | undefined {
  for (const column of KIND_COLUMNS) {
    for (const period of ROWS_A_JOB) {
      if (rows.length < 2 * period || rows.length % period !== 0 || column >= rows[0].values.length) continue;
      const kinds = rows.slice(0, period).map(({ values }) => values[column].text);
      const cycles = rows.every(({ values }, i) => {
        const name = rows[i - (i % period)].values[0];
        return (
          isWord(values[column]) &&
          values[column].text === kinds[i % period] &&
          isFilled(name) &&
          ["", name.text].includes(values[0].text)
        );
      });
      if (cycles && new Set(kinds).size === period) return { column, kinds };
    }
  }
  return undefined;
}

function askWhichRows(kinds: string[], findings: Findings): void {
  const { ignore, jobs } = findings.options;
  offer(findings, message("which-rows", { kinds }), "ignore", [
    ...kinds.map((name) =>
      answer("those-of", { name }, { ignore: [...ignore, ...kinds.filter((other) => other !== name)] }),
    ),
    answer("each-is", { kind: "job" }, { jobs: [...jobs, ...kinds] }),
  ]);
}
