// Around a table's jobs stand its capacities, rates and signatures, but so does a job that was added late.
import { message } from "../../../messages/catalog";
import type { RowDoubt } from "../../../messages/catalog/rows";
import { largest } from "../../../shop/numbers";
import { labelOf, titleOf } from "../../apply/rows/matching";
import { rowKey } from "../../cells/keys";
import { amountsOf, count, isPlainWhole, typical } from "../../cells/patterns";
import { isPlaceholder, isSlip, isTime, type Value } from "../../cells/values";
import { isShown, type Strip } from "../../cells/view";
import { answer, doubtJob, type Findings, offer } from "../../findings";
import { readLabel, says } from "../../words/labels";
import { holding } from "../evidence";
import type { Sorting } from "./row-sorting";

/** More rows than this after a gap are a section of jobs. */
const LONGEST_TAIL = 4;
const SAMPLE = 200;
/** A stage seldom has more machines, and the times beside such counts are this many times larger. */
const MOST_OF_A_KIND = 6;
const TIMES_OVER_COUNTS = 5;
const FIGURE_WORDS = ["total", "summary", "money", "time", "figure", "date", "start"];
/** So many jobs show what a job looks like. */
const FEWEST_JOBS = 3;
/** One number for all machines, this many times the usual time, may be their capacity. */
const CAPACITY_OVER_TIMES = 6;

export function doubtOuterRows(sorting: Sorting, findings: Findings): void {
  const { body, reasons, isSure, named } = sorting;
  const jobs = body.filter((row) => !reasons.has(row) && row.values.some(isTime));
  if (jobs.length < FEWEST_JOBS) return;
  const { tail, underTotals } = tailOf(jobs, sorting);
  const above = jobs.slice(0, Math.min(jobs.length - tail.length, SAMPLE));
  const usual = typical(jobs.slice(0, SAMPLE).flatMap(({ values }) => amountsOf(values)));

  const doubt = (row: Strip): RowDoubt | undefined => {
    const amounts = amountsOf(row.values);
    const inTail = tail.includes(row);
    return holding<RowDoubt>({
      "under-totals": inTail && underTotals,
      "one-large-number":
        named &&
        amounts.length > 1 &&
        new Set(amounts).size === 1 &&
        amounts[0] > CAPACITY_OVER_TIMES * usual,
      "one-number": inTail && amounts.length === 1 && above.every(({ values }) => count(values, isTime) > 1),
      setups: says(readLabel(labelOf(row)), "setup"),
    })[0];
  };

  for (const row of new Set([...tail, jobs.at(-1)!, jobs[0]])) {
    if (isSure(row) || !isShown(row)) continue;
    const cause = doubt(row);
    const label = readLabel(labelOf(row));
    const namesFigure = label.unit !== undefined || FIGURE_WORDS.includes(label.meaning ?? "");
    const [title, key] = [titleOf(row), rowKey(row)];
    if (namesFigure && (cause || (tail.includes(row) && label.exact))) reasons.set(row, "figure");
    else if (cause) doubtJob(findings, "job-or-not", { title, key, doubt: cause });
    else if (tail.includes(row) && tail.length < Math.min(FEWEST_JOBS, above.length))
      doubtJob(findings, "doubtful-job", { title, key, doubt: "apart" });
  }
}

/** In any language, the machines' counts are a first or last row of small whole numbers, far below all the times. */
export function doubtCounts({ body, reasons, isSure, named }: Sorting, findings: Findings): void {
  const jobs = body.filter((row) => !reasons.has(row) && row.values.some(isTime));
  if (!named || jobs.length < FEWEST_JOBS) return;
  const figures = body.filter(
    (row) => reasons.get(row) === "figure" && readLabel(labelOf(row)).meaning !== "total",
  );
  const row = [jobs[0], jobs.at(-1)!, ...figures].find((row) => {
    const cells = row.values.filter(isTime);
    const most = largest(amountsOf(cells));
    const whole = cells.every((cell) => isPlainWhole(cell) && cell.amount > 0);
    if (isSure(row) || !isShown(row) || cells.length < 2 || !whole || most < 2 || most > MOST_OF_A_KIND)
      return false;
    const others = jobs
      .slice(0, SAMPLE)
      .filter((job) => job !== row)
      .map(({ values }) => typical(amountsOf(values)));
    return others.every((usual) => usual > most) && typical(others) >= TIMES_OVER_COUNTS * most;
  });
  if (!row) return;
  const [key, job, { options }] = [rowKey(row), !reasons.has(row), findings];
  offer(findings, message("could-be-counts", { title: titleOf(row), key, job }), "counts", [
    answer("it-counts-machines", {}, { counts: key }),
    answer(
      "it-does-not-count-machines",
      {},
      job ? { jobs: [...options.jobs, key] } : { ignore: [...options.ignore, key] },
    ),
  ]);
}

/** The few rows after the jobs' only break. A table with several breaks is in sections, and has no tail. */
function tailOf(jobs: Strip[], { body, reasons }: Sorting): { tail: Strip[]; underTotals: boolean } {
  const isFigure = (row: Strip): boolean => reasons.get(row) === "figure";
  const first = body.indexOf(jobs[0]);
  const breaks = [...body.keys()].filter(
    (i) => i > first && !reasons.has(body[i]) && (body[i].afterGap || isFigure(body[i - 1])),
  );
  const rest = breaks.length === 1 ? body.slice(breaks[0]) : [];
  const tail = rest.filter((row) => !reasons.has(row) && row.values.some(isTime));
  if (tail.length === 0 || tail.length > LONGEST_TAIL) return { tail: [], underTotals: false };
  return { tail, underTotals: isFigure(body[breaks[0] - 1]) && !rest.some(isFigure) };
}

/** Who drew up the table, and when. */
export function leaveOutFooter({ body, reasons }: Sorting): void {
  const meantAsTime = (value: Value): boolean =>
    isTime(value) || isSlip(value) || isPlaceholder(value) || value.kind === "error";
  const last = body.findLastIndex(({ values }) => values.some(meantAsTime));
  const gap = body.findIndex((row, i) => i > last && row.afterGap);
  for (const row of gap < 0 ? [] : body.slice(gap)) if (!reasons.has(row)) reasons.set(row, "remark");
}
