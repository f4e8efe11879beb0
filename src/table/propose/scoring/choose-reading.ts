// Takes the reading that best accounts for the whole table, or asks.
import { message } from "../../../messages/catalog";
import type { SignCode } from "../../../messages/catalog/layouts";
import type { Answer, Message, Sketch } from "../../../messages/message";
import { sortedBy } from "../../../shop/numbers";
import type { Options } from "../../../shop/options";
import { MAX_MACHINES } from "../../../shop/problem";
import { answer, type Findings, noFindings, offer, record } from "../../findings";
import { LONGEST, TOO_MANY_JOBS, tooManyMachines } from "../../limits";
import type { Shape } from "../../mapping/format";
import type { Candidate, Interpretation, Table } from "./candidate";
import { formCandidates } from "./candidates";
import { CLEAR_LEAD, FAINT, scoreOf, UNLIKELY } from "./weights";

export interface Weighing {
  /** The likeliest first. */
  ranked: Candidate[];
  /** One, if the likeliest is no clear winner. */
  questions: Message[];
  /** The other reading that the question offers. */
  rival?: Candidate;
}

const WARNINGS: Partial<Record<Shape, Partial<Record<SignCode, Message>>>> = {
  steps: {
    "guessed-jobs": message("guessed-jobs", {}),
    "steps-for-machines": message("steps-for-machines", {}),
  },
  jobs: {
    "drops-machines": message("could-be-steps", { sign: "drops-machines" }),
    "jobs-like-steps": message("could-be-steps", { sign: "repeated-jobs" }),
    "lone-numbers": message("lone-numbers", {}),
    "machines-name-jobs": message("machines-name-jobs", {}),
    "same-times": message("perhaps-no-times", { sign: "same-times" }),
    "like-routes": message("perhaps-no-times", { sign: "like-routes" }),
    "like-a-log": message("perhaps-no-times", { sign: "like-a-log" }),
  },
};
const QUESTIONS: Partial<Record<keyof Options, "which-way" | "which-names">> = {
  jobsIn: "which-way",
  names: "which-names",
};

type Sketcher = (shape: Shape, read: Interpretation) => Sketch | undefined;

/** A fault where the table is too large to be read in any way. */
export function chooseReading(table: Table, sketch: Sketcher): Weighing | Message {
  const { options, view } = table;
  const shapes = shapesFor(options);
  let candidates = formCandidates(table, shapes);
  if (candidates.length === 0 && !shapes.includes("jobs")) {
    // The columns are still shown, so that the planner can say what they are.
    candidates = formCandidates(table, ["jobs"]).slice(0, 1);
    const layout = shapes[0] === "steps" ? "a row a step" : "routes";
    const fault = options.routeTable
      ? message("route-table-unfit", { place: options.routeTable })
      : message("not-that-layout", { layout });
    for (const { read } of candidates) record(read().findings, fault);
  }
  if (candidates.length === 0)
    return view.rows.length > LONGEST
      ? TOO_MANY_JOBS
      : tooManyMachines(MAX_MACHINES, Math.min(view.rows.length, view.columns.length));

  const ranked = sortedBy(candidates, ({ signs }) => -scoreOf(signs));
  const [best, next] = ranked;
  const findings = noFindings(options);
  const hasTimes = best.signs.every(({ sign }) => sign !== "no-times");
  // Where the labels leave open which way a table runs, only a reading that is unlikely by itself drops out.
  const turned = best.shape === "jobs" && next?.shape === "jobs" && scoreOf(next.signs) > UNLIKELY;
  const close = hasTimes && next && (turned || scoreOf(best.signs) - scoreOf(next.signs) < CLEAR_LEAD);
  if (close)
    askWhich(
      candidates.filter((candidate) => candidate === best || candidate === next),
      sketch,
      findings,
    );
  else if (hasTimes && options.layout === "auto") doubt(best, sketch, findings);
  return { ranked, questions: findings.questions, rival: close ? next : undefined };
}

/** The shapes that the options leave open. */
function shapesFor(options: Options): Shape[] {
  if (options.layout !== "auto") return [options.layout];
  if (options.machineColumn || options.stepColumn) return ["steps"];

  if (options.routeTable) return ["routes"];

  return options.jobsIn === "columns" || options.choices.length > 0 ? ["jobs"] : ["jobs", "steps", "routes"];
}

/** Each answer sets just the first option in which the two differ. */
function askWhich(two: Candidate[], sketch: Sketcher, findings: Findings): void {
  const [a, b] = two.map(({ options }) => options);
  const option = (Object.keys(a) as (keyof Options)[]).find((key) => a[key] !== b[key])!;

  offer(
    findings,
    message(QUESTIONS[option] ?? "which-layout", {}),
    option,
    two.map((candidate) => answerFor(candidate, option, sketch)),
  );
}

function answerFor(
  { label, options, shape, read }: Candidate,
  option: keyof Options,
  sketch: Sketcher,
): Answer {
  return { label, options: { [option]: options[option] }, preview: sketch(shape, read()) };
}

/** The only reading can still be a poor one: then it is asked about, or its worst sign is a warning. */
function doubt(best: Candidate, sketch: Sketcher, findings: Findings): void {
  const against = sortedBy(
    best.signs.filter(({ weight }) => weight < 0),
    ({ weight }) => weight,
  );
  const signs = against.map(({ sign }) => sign);
  const option = best.shape === "steps" ? "names" : "layout";
  const confirm = (): Answer => answerFor(best, option, sketch);
  const warning = signs.map((sign) => WARNINGS[best.shape]?.[sign]).find(Boolean);
  if (signs.includes("rows-count-up"))
    offer(findings, message("only-routes", {}), "layout", [
      { ...confirm(), label: message("these-are-times", {}) },
    ]);
  else if (best.shape === "jobs" && scoreOf(best.signs.filter(({ weight }) => weight !== FAINT)) <= UNLIKELY)
    offer(findings, message("unlikely-reading", { signs }), "layout", [confirm()]);
  // Under its own label, the one button would look like the mend that the warning asks for.
  else if (warning)
    offer(best.read().findings, warning, option, [
      answer("keep-reading", {}, { [option]: best.options[option] }),
    ]);
}
