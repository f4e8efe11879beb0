// Why a column has its role, and why a row or a column is left out: a few words each.
import { type Context, IN_COLUMNS_FOLD } from "../entry";

const REASONS = {
  chosen: "as asked",
  header: "its header says so",
  "names-a-machine": "it is named like a machine",
  "holds-times": "it holds times",
  "holds-names": "it holds names",
  "holds-ids": "its numbers tell the jobs apart",
  "names-repeat": "its names repeat, once for each step",
  "names-in-ids": "each id begins with a job's name",
  "shared-names": "its names come up in job after job",
  "counts-steps": "it counts within each job",
  "tells-parts": "it tells an order's parts apart",
  "lists-machines": "it lists the machines",
  "beside-machines": "it goes with a column of machines",
  "per-piece": "the times are per piece",
  "order-size": "a part's times are usually for one piece",
  families: "it holds the changeovers' families",

  key: "it joins the tables",
  condition: "it states a condition that the plan does not keep",
  "said-elsewhere": "another table has such a column",
  saved: "the mapping says so",
  new: "new since the mapping was saved",
  text: "text",
  empty: "empty",
  dates: "dates",
  hidden: "hidden",
  "not-times": "not a machine",
  quantity: "a quantity",
  base: "a base quantity",
  priority: ({ advice }: Context) =>
    `not a machine; if it says how much a job matters, make it the ${advice(`Importance ${IN_COLUMNS_FOLD}`, '"importance"')}`,
  total: "a total",
  "running-total": "a running total",
  "worked-out": "worked out from the times",
  "second-table": "a second table",
  actual: "actual times, not planned ones",
  "other-unit": "the same times in another unit",
  units: "read as the times' unit",
  serial: "a serial number, not a machine",
  "before-names": "before the jobs' names, so not a machine",
  codes: "order numbers, dates or the like",
  "outside-group": "not under the header of the times",
  "no-changeovers": "no from/to table of changeover times was found",

  figure: "a total or other figure",
  remark: "a remark",
  finished: "finished",
  "no-times": "no times",
  "above-header": "part of the heading",
  "header-again": "the header again",
  filtered: "hidden or filtered",
  "not-a-step": "not an operation",
};

export type Reason = keyof typeof REASONS;

export function reasonInWords(reason: Reason, context: Context): string {
  const words = REASONS[reason];
  return typeof words === "string" ? words : words(context);
}

export function isReason(text: string | undefined): text is Reason {
  return Object.keys(REASONS).includes(text ?? "");
}
