// What the words under a status mean, and the jobs that are not planned because of theirs.
import type { Answer } from "../../messages/message";
import type { Options } from "../../shop/options";
import { MAX_JOBS, MAX_WORKSHOP_STEPS } from "../../shop/problem";
import { saysSomething } from "../cells/values";
import { about, answer, type Findings, offer } from "../findings";
import { plainPhrase, type State, stateNamed } from "../words/progress";
import { type Column, withRoleOf } from "./columns";

const WORD_OPTIONS = {
  open: "openWords",
  running: "runningWords",
  done: "doneWords",
  hold: "holdWords",
} as const;
export const STATUS_WORD_OPTIONS = Object.values(WORD_OPTIONS);
const STATES = Object.keys(WORD_OPTIONS) as State[];

/** Jobs by their names. */
export interface Closed {
  finished: string[];
  onHold: string[];
}

/** The planner's own words come before the known ones. */
export function stateReader(
  words: Partial<Pick<Options, (typeof WORD_OPTIONS)[State]>>,
): (text: string) => State | undefined {
  const known = new Map<string, State | undefined>();
  const own = new Map(
    STATES.flatMap((state) => (words[WORD_OPTIONS[state]] ?? []).map((word) => [plainPhrase(word), state])),
  );
  return (text) => {
    if (!known.has(text)) known.set(text, own.get(plainPhrase(text)) ?? stateNamed(text));
    return known.get(text);
  };
}

/** By row. The first word that is not known is asked about, once. */
export function readStates(
  { values, key, title, role, chosen }: Column,
  findings: Findings,
): (State | undefined)[] {
  const { options } = findings;
  const stateOf = stateReader(options);
  const states = values.map(({ text }) => stateOf(text));
  const unknown = values.find((value, row) => saysSomething(value) && !states[row]);
  const isAsked = [...findings.questions, ...findings.notes].some(
    ({ option, values }) => option === "openWords" && (values as { key: string }).key === key,
  );
  if (unknown && !isAsked) {
    const { text } = unknown;
    const meaning = (state: State): Answer =>
      answer("status-means", { state }, { [WORD_OPTIONS[state]]: [...options[WORD_OPTIONS[state]], text] });
    // Where nothing says that work has begun, the column may mean something else, and a function must go on working.
    const tellsProgress = chosen || states.some((state) => state === "done" || state === "running");
    const code = tellsProgress ? "unknown-status" : "status-taken-as-open";
    offer(findings, about(code, { title, text, key }, [unknown]), "openWords", [
      ...STATES.map(meaning),
      answer("without-it", { title }, { [role]: undefined, ignore: [...options.ignore, key] }),
    ]);
  }
  return states;
}

/**
 * Takes out the jobs that are on hold, and the orders that are finished. A job whose steps are all done stays for now,
 * since its route still says whether the shop is a line, unless the table is too large with it.
 */
export function openJobs<Job extends { name: string; rows: number[] }>(
  jobs: Job[],
  columns: Column[],
  findings: Findings,
): { open: Job[]; closed: Closed } {
  const [ofOrders = [], ofSteps = []] = (["orderStatus", "status"] as const).map(
    (role) => withRoleOf(columns, role).map((column) => readStates(column, findings))[0],
  );
  const isLarge = jobs.length > MAX_JOBS || ofSteps.length > MAX_WORKSHOP_STEPS;
  const closed: Closed = { finished: [], onHold: [] };
  const open = jobs.filter(({ name, rows }) => {
    const isFinished =
      rows.some((row) => ofOrders[row] === "done") &&
      rows.every((row) => (ofOrders[row] ?? "done") === "done");
    if (isFinished || (isLarge && rows.every((row) => ofSteps[row] === "done"))) closed.finished.push(name);
    else if (rows.some((row) => ofOrders[row] === "hold" || ofSteps[row] === "hold"))
      closed.onHold.push(name);
    else return true;
    return false;
  });
  return { open, closed };
}
