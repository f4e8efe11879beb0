// The figures among the lines on top, and the saving.
import { figureName, GOALS } from "../../shop/figures";
import { isCount } from "../../shop/goals";
import { planOf } from "../../shop/plan";
import { isWorkshop, type Goal } from "../../shop/problem";
import { asListed } from "../../shop/schedule";
import { spansInHours, withUnit } from "../numbers";
import { textWidth } from "../page";
import { box, paint, put, type Content } from "../sheet";
import { calculated, widen, type Draft } from "./draft";
import { figureScale, figureValue, hoursFor, isOverview, type Figure } from "./figures";
import { allJobs, editsCell, fixed, literal } from "./references";
import { addLine, unlessEdited } from "./summary-line";

export function addFigure(draft: Draft, row: number, figure: Figure): void {
  const ticks = figureValue(draft.problem, draft.plan, figure);
  const value = calculated(
    draft,
    () => figureFormula(draft, figure),
    figureScale(figure, draft.scale).value(ticks),
  );
  addLine(
    draft,
    row,
    figureName(figure.goal, figure.weighted),
    value,
    isOverview(draft.problem) ? briefMeaning(draft, row, figure, ticks) : meaning(draft, figure),
  );
  addNumber(draft, row, figure, ticks);
}

function figureFormula(draft: Draft, { goal, weighted }: Figure): string {
  const { finish, lateness, importance } = draft.columns;
  const column = goal === "lateness" || goal === "late jobs" ? lateness : finish;
  if (column === undefined) return "0";
  if (goal === "makespan") return `MAX(${allJobs(draft, column)})`;
  if (goal === "late jobs") {
    const late = `${allJobs(draft, column)},">0"`;
    return weighted && importance !== undefined
      ? `SUMIF(${late},${allJobs(draft, importance)})`
      : `COUNTIF(${late})`;
  }
  if (!weighted || importance === undefined) return `SUM(${allJobs(draft, column)})`;
  return `SUMPRODUCT(${allJobs(draft, column)},${allJobs(draft, importance)})`;
}

const BRIEFLY: Record<Goal, string> = {
  waiting: "Each job's time until it is finished, added up.",
  makespan: "From the start until the last job is finished.",
  lateness: "Each job's time past its due date, added up.",
  "late jobs": "Those that are finished after their due date.",
};

/** An overview leaves less room. Its long durations are also given as a number of hours. */
function briefMeaning(draft: Draft, row: number, { goal, weighted }: Figure, ticks: number): Content {
  const { problem, plan } = draft;
  if (weighted) return "Each job counts as many times as its importance.";
  const hours = problem.writtenAsDurations && !isCount(goal) && spansInHours(problem, plan.values.makespan);
  if (!hours) return BRIEFLY[goal];
  const rest = (word: string): string => ` ${problem.calendar ? "working " : ""}${word}. ${BRIEFLY[goal]}`;
  const rounded = `ROUND(${hours.fromTime(fixed(row, 1))},1)`;
  const count = Number(hours.value(ticks).toFixed(1));
  return calculated(
    draft,
    () => `${rounded}&IF(${rounded}=1,"${rest("hour")}","${rest("hours")}")`,
    count + rest(count === 1 ? "hour" : "hours"),
  );
}

function meaning(draft: Draft, { goal, weighted }: Figure): Content {
  const { lateness } = draft.columns;
  if (weighted) {
    if (goal === "late jobs") return "Each late job counts as many times as its importance.";
    const what = goal === "waiting" ? "How long each job takes to be finished" : "How late each job is";
    return `${what}, times its importance, added up.`;
  }
  const counts = draft.figures.some((figure) => figure.goal === "late jobs");
  if (goal !== "lateness" || lateness === undefined || counts) return GOALS[goal].meaning;
  const sentence = `${GOALS.lateness.meaning} Late jobs: `;
  const late = draft.plan.jobs.filter((job) => job.lateness > 0).length;
  return calculated(
    draft,
    () => `"${sentence}"&COUNTIF(${allJobs(draft, lateness)},">0")&"."`,
    `${sentence}${late}.`,
  );
}

export function addSaving(draft: Draft): void {
  const { rows, problem, figures } = draft;
  const scale = figureScale(figures[0], draft.scale);
  const value = figureValue(problem, draft.plan, figures[0]);
  const listed = figureValue(problem, planOf(problem, { order: asListed(problem) }), figures[0]);
  const difference = Math.abs(listed - value);
  const breaksPlaces =
    !isWorkshop(problem) && problem.position?.some((place, job) => place !== null && place !== job);
  const against = `the order as listed, which gives ${(hoursFor(draft.report, figures[0]) ?? (problem.calendar && !isCount(problem.goal) ? draft.spans : scale)).text(listed)}${breaksPlaces ? " but ignores the fixed places" : ""}.`;
  const percent = Number(((100 * difference) / listed).toFixed(1));
  const howMuch = `${percent > 0 && listed > 0 ? `${percent}% ` : ""}${value < listed ? "less" : "more"} than ${against}`;
  const explanation =
    difference === 0 ? "The order as listed is just as good." : howMuch[0].toUpperCase() + howMuch.slice(1);

  addLine(
    draft,
    rows.saving,
    // A cost is not shown as a negative saving, since Excel has no negative durations.
    value > listed ? "Extra cost" : "Saving",
    { formula: `IF(${editsCell(draft)}=0,${literal(scale.value(difference))},"–")` },
    unlessEdited(
      draft,
      explanation,
      `Not recalculated. Before the edit, the line above showed ${scale.text(value)}.`,
    ),
  );
  addNumber(draft, rows.saving, figures[0], difference);
}

/** Shows the number in `row` with its unit, or else in hours on the line below. */
function addNumber(draft: Draft, row: number, figure: Figure, ticks: number): void {
  const hours = hoursFor(draft.report, figure);
  if (hours) {
    const { sheet } = draft;
    const [label, , meaning] = sheet.cells[row];
    put(sheet, row, 2, [undefined]);
    const cell = fixed(row, 1);
    addLine(
      draft,
      row + 1,
      `${label as string} (h)`,
      { formula: `IF(ISNUMBER(${cell}),${hours.fromTime(cell)},${cell})` },
      meaning,
    );
    paint(sheet, box(row + 1, 1), { numberFormat: hours.format });
    (sheet.hiddenRows ??= []).push(row);
    return widen(draft, 1, textWidth(hours.text(ticks)) + 12);
  }
  const scale = figureScale(figure, draft.scale);
  // The General format turns to exponents at twelve digits.
  const plain = scale.format === "General" && scale.value(ticks) >= 1e10 ? "0" : scale.format;
  // Beside dates and hours, a bare number would be a riddle.
  const { problem } = draft;
  const bare = isOverview(problem) && !isCount(figure.goal) && /^(General|[\d.]+)$/.test(plain);
  const unit = bare ? problem.unit : undefined;
  paint(draft.sheet, box(row, 1), { numberFormat: unit ? withUnit(plain, unit) : plain });
  widen(draft, 1, scale.width(ticks) + (unit ? textWidth(` ${unit}`) : 6));
}
