// Whether the jobs are in rows or in columns, from what the labels on the two sides say.
import { message } from "../../../messages/catalog";
import { sum } from "../../../shop/numbers";
import { namesRow } from "../../cells/keys";
import {
  amountsOf,
  ascends,
  count,
  distinct,
  isSerial,
  looksLikeCodes,
  most,
  typical,
} from "../../cells/patterns";
import { isFilled, isTime, isWord, type Value } from "../../cells/values";
import { nameOf, turn, type View } from "../../cells/view";
import { answer, type Findings, offer, tell } from "../../findings";
import { commonSeries, headsATime, readLabel } from "../../words/labels";
import { holding } from "../evidence";
import {
  EDGE,
  MACHINE_NAMES,
  machineSign,
  OVER_NUMBERS,
  SAMPLE,
  type Sides,
  sidesOf,
  WEIGHTS,
  withoutJobsTitle,
  withoutSideTitles,
} from "./sides";

/** A lead of this leaves no doubt. */
const SURE = 2;
/** So many unknown words along the top, and twice those down the side, may well be the jobs. */
const MANY_LABELS = 5;
/** So may so many columns with no labels. */
const MANY_COLUMNS = 8;

/** The view with its jobs in rows. Where the labels do not tell, as it stands and turned. */
export function orient(view: View, findings: Findings): { view: View; first?: string }[] {
  const { jobsIn } = findings.options;
  const sized = underSizeRow(view, findings);
  const turned = (inRows: boolean): View => withoutSideTitles(inRows ? view : turn(withoutJobsTitle(view)));
  if (sized)
    return [{ view: (jobsIn === "auto" ? sized.inRows : jobsIn === "rows") ? sized.view : turn(sized.view) }];
  if (jobsIn !== "auto") return [{ view: turned(jobsIn === "rows") }];

  const sides = sidesOf(view);
  const { across, down, body, signs } = sides;
  if (holding(doubtsAbout(sides)).length > 0)
    return [down, across].map((labels) => ({ view: turned(labels === down), first: labels[0]?.text }));
  const score = sum(signs);
  const guessed =
    score === 0 || (score < SURE && (isTorn(signs) || down.every(isWord) || across.length > body.length));
  if (holding(faintDoubtsAbout(sides)).length > 0) warnOfTurn(score >= 0, findings);
  else if (score < 0) tell(findings, "jobs-in-columns", {});
  else if (guessed && view.rows.length * view.columns.length > 1) tell(findings, "jobs-in-rows", {});
  return [{ view: turned(score >= 0) }];
}

function warnOfTurn(inRows: boolean, findings: Findings): void {
  const [taken, other] = inRows ? (["row", "column"] as const) : (["column", "row"] as const);
  offer(
    findings,
    message("could-be-turned", { taken, other }),
    "jobsIn",
    [other, taken].map((axis) => answer("a-job-each", { axis }, { jobsIn: `${axis}s` })),
  );
}

/** Too little to ask about, but a planner would look twice. */
function faintDoubtsAbout({ across, down, above, body, signs }: Sides): Record<string, boolean> {
  const [score, [corner]] = [sum(signs), signs];
  const [top, side] = [across, down].map(machineSign);
  // Jobs can be named like trades, as "Saw blade" is.
  if (score < 0)
    return { onlyLikeTrades: score >= -MACHINE_NAMES.trades && corner >= 0 && side === MACHINE_NAMES.trades };
  const worded = [...above, ...body.slice(0, EDGE)].filter(
    ({ values: [, ...cells] }) => cells.length > 1 && !cells.some(isTime) && most(cells, isWord),
  );
  // A corner can head its row as well as its column, so it settles nothing.
  const open = top === 0 && score <= Math.max(corner, 0);
  const wide =
    across.length > 0
      ? across.length >= Math.max(MANY_LABELS, corner > 0 ? 2 * body.length : body.length + 1)
      : count(body[0]?.values ?? [], isTime) >= Math.max(MANY_COLUMNS, 2 * body.length);
  return {
    machinesDown: side > top && score < SURE,
    // Jobs mostly outnumber machines, and it is they that have a customer, or come twice.
    wide: open && wide,
    detailsAcross: open && worded.some((row, i) => isWord(row.values[0]) && (i > 0 || body.includes(row))),
    repeatsAcross:
      open && across.every(isWord) && distinct(across) < across.length && distinct(down) === down.length,
    ordersAcross: open && across.length > 1 && most(across, isOrderNumber) && !most(down, isOrderNumber),
    timesDown: open && most(down, ({ text }) => headsATime(readLabel(text))),
  };
}

/** 24/1, or 2027-014. */
function isOrderNumber({ text }: Value): boolean {
  return /^\d{2,}[/-]\d+$/.test(text);
}

function isTorn(signs: number[]): boolean {
  return signs.some((sign) => sign > 0) && signs.some((sign) => sign < 0);
}

/** With any of these, the table is weighed both ways. */
function doubtsAbout({ across, down, body, signs }: Sides): Record<string, boolean> {
  const score = sum(signs);
  const seriesIn = (labels: Value[]): string | undefined => commonSeries(labels.map(({ text }) => text));
  const usual = typical(amountsOf(body.slice(0, SAMPLE).flatMap(({ values }) => values.slice(0, SAMPLE))));
  const byCornerAlone = signs[0] === score && Math.abs(score) === WEIGHTS.corner * OVER_NUMBERS;
  return {
    torn: score === 0 && isTorn(signs),
    // In a repair shop, the jobs are machines too.
    machinesOnBothSides:
      score < 0 &&
      -score <= MACHINE_NAMES["bare-trades"] &&
      Math.min(machineSign(across), machineSign(down)) >= MACHINE_NAMES.trades,
    // In "Job | 1 2 3 4 5" the corner can head its row as well as its column, and jobs outnumber machines.
    cornerHeadsEither:
      byCornerAlone &&
      isSerial(across) &&
      (score < 0 ? across.length < body.length : seriesIn(down) === "A" && across.length > body.length),
    manyWordsAcross:
      score === 0 &&
      [...across, ...down].every(isWord) &&
      !seriesIn(across) &&
      down.length > 1 &&
      across.length >= Math.max(MANY_LABELS, 2 * down.length),
    // Numbered machines are listed in order, while order numbers come as they come.
    orderNumbersAcross:
      score >= 0 &&
      score < SURE &&
      across.length > 2 &&
      looksLikeCodes(across, usual) &&
      !ascends(across) &&
      down.some(isWord),
  };
}

/** Published test problems begin with a row of two numbers: how many jobs, and how many machines. */
function underSizeRow(view: View, findings: Findings): { view: View; inRows: boolean } | undefined {
  const [first, ...rows] = view.rows;
  const [jobs, machines, ...rest] = first.values;
  const full = (): boolean => rows.every(({ values }) => values.every(isTime));
  const fits = (down: Value, across: Value): boolean =>
    down.amount === rows.length && across.amount === view.columns.length;
  if (
    rest.length === 0 ||
    rest.some(isFilled) ||
    !(fits(jobs, machines) || fits(machines, jobs)) ||
    !full() ||
    namesRow(findings.options.jobs, first)
  )
    return undefined;
  tell(findings, "size-row", { title: nameOf(first), jobs: jobs.text, machines: machines.text });
  const columns = view.columns.map((column) => ({ ...column, values: column.values.slice(1) }));
  return { view: { ...view, rows, columns }, inRows: fits(jobs, machines) };
}
