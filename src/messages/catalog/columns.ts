// What the columns are.
import { optionName, type Options } from "../../shop/options";
import { type Context, fault, IN_COLUMNS_FOLD, note, phrase, question, wantsNumber, warning } from "../entry";
import { capital, list, quoteAll } from "../phrases";
import { type Reason, reasonInWords } from "./reasons";

/** Each goes on from the column's title. */
const DOUBTS = {
  "could-be-a-stage": "could be a stage of the work, or something else about the jobs",
  mistyped: ({ cells }: Context) => `could hold times, but has something else in ${list(cells)}`,
  sum: "is the sum of other machines' times",
  "stale-sum": "is mostly the sum of other machines' times",
  "called-a-total": "could be a total, but is not the sum of the times",
  "beside-the-time": "stands beside a column that is headed as the time",
  "no-header": "has no header",
  "no-unit": "states no unit of time, as the machines do",
  ranks: "numbers the jobs, as a rank would",
  rises: "only ever rises, as job numbers do",
  "yes-or-no": "holds only 0 and 1, as a yes or no would",
  apart: "stands apart from the machines",
  "longer-than-all": "is larger than all of a job's other times together, as a due date or a quantity can be",
  "outside-series": "is not named like the other machines",
  larger: "has far larger numbers than the others",
  smaller: "has far smaller numbers than the others",
  "no-trade": "is not named like the others",
  whole: "has only whole numbers",
  setup: "could be a set-up time",
  first: "stands where the jobs' names would",
  "unknown-word": "has a header that says nothing known",
  "even-steps": "rises in even steps, as job or line numbers do",
  "not-in-total": "is not part of the total",
  ids: "has a different whole number for each job",
};

export type Doubt = keyof typeof DOUBTS;

type Doubted = { title: string; key: string; doubts: Doubt[] };

function doubtsInWords(doubts: Doubt[], context: Context): string {
  return doubts
    .slice(0, 2)
    .map((doubt) => DOUBTS[doubt])
    .map((words) => (typeof words === "string" ? words : words(context)))
    .join(", and ");
}

const BEARINGS = {
  void: "say that some work is done or cancelled",
  units: "hold the unit of each time. Write s, min or h",
  numbers: "hold times or a quantity",
  sequel: "be more of the table",
};

export type Bearing = keyof typeof BEARINGS;

export const COLUMNS = {
  reason: phrase<{ reason: Reason }>(({ reason }, context) => reasonInWords(reason, context)),
  "left-out": note<{ reason: Reason; titles: string[] }>(
    ({ reason, titles }, context) => `Left out (${reasonInWords(reason, context)}): ${list(titles)}.`,
  ),
  "carried-along": note<{ titles: string[] }>(
    ({ titles }) => `Kept with the jobs, with no effect on the plan: ${list(titles)}.`,
  ),
  "machine-or-not": question<Doubted>(
    ({ title, doubts }, context) => `${capital(title)} ${doubtsInWords(doubts, context)}.`,
    "Is it a machine?",
    ({ key }) =>
      `If it is a machine, set the option "machines" to "${key}"; if not, set "ignore" to "${key}".`,
  ),
  "doubtful-machine": warning<Doubted>(
    ({ title, doubts }, context) =>
      `${capital(title)} was read as a machine, though it ${doubtsInWords(doubts, context)}.`,
  ),
  "unknown-headers": note<{ titles: string[] }>(
    ({ titles }) => `No header says what its column is. These were read as machines: ${list(titles)}.`,
  ),
  "numbers-as-names": note<{ title: string }>(
    ({ title }) => `${capital(title)} was read as the jobs' numbers, not as a machine.`,
  ),
  "quantity-not-applied": warning<{ title: string }>(
    ({ title }, { advice }) =>
      `${capital(title)} was not applied: each time was read as that of the whole job. If the times are per piece, make it the ${advice(`Quantity ${IN_COLUMNS_FOLD}`, '"quantity"')}.`,
  ),
  "could-matter": warning<{ title: string; bearing: Bearing }>(
    ({ title, bearing }) => `${capital(title)} was left out, but may ${BEARINGS[bearing]}.`,
  ),
  "dates-not-applied": warning<{ title: string }>(
    ({ title }, { advice }) =>
      `${capital(title)} holds dates, and was left out. If they are due dates, ${advice(`say so ${IN_COLUMNS_FOLD}`, 'name it in the option "due"')}.`,
  ),
  "rival-dates": warning<{ role: "due" | "release"; title: string; others: string[] }>(
    ({ role, title, others }, { advice }) =>
      `The ${role === "due" ? "due dates" : "releases"} were taken from ${title}, and not from ${list(others)}. ${advice("Say which column holds them", `Name the right column in the option "${role}"`)}.`,
  ),
  "no-times": fault<{ leftOut: { title: string; reason: Reason }[] }>(({ leftOut }, context) => {
    const why = leftOut.map(({ title, reason }) => `${title} (${reasonInWords(reason, context)})`);
    const remedy = context.advice(`choose it ${IN_COLUMNS_FOLD}`, 'name it in the option "machines"');
    return `No column of the table holds times.${why.length > 0 ? ` Left out: ${list(why)}.` : ""} If one does, ${remedy}.`;
  }),
  "two-roles": fault<{ title: string }>(
    ({ title }) => `The options give ${title} two roles. Name it in one of them only.`,
  ),
  "no-such-column": fault<{ option: keyof Options; name: string; keys: string[] }>(
    ({ option, name, keys }) =>
      `The option "${optionName(option)}" names ${quoteAll([name])}, which is not in the table. Name one of ${quoteAll(keys, "or")}.`,
  ),

  "steps-lack-times": warning(
    (_, { cells }) =>
      `A step with no time was left out of the plan: ${list(cells)}. Enter its time, or a dash if the job skips it.`,
  ),
  "setups-added": note(() => "Each machine's set-up time was added to its run time."),
  "past-a-gap": note<{ axis: string; name: string }>(
    ({ axis, name }) => `The table was read on past the empty ${axis} before ${name}.`,
  ),
  "which-parts": question<{ parts: string[]; groups: string[] }>(
    ({ parts, groups }) => `${quoteAll(parts)} stand under each of ${quoteAll(groups)}.`,
    "Which columns hold the times?",
    () => 'Name the columns that are no machines in the option "ignore", or all of them in "machines".',
  ),
  twins: question<{ titles: string[] }>(
    ({ titles }) => `${capital(list(titles))} have the same times.`,
    "Where is a job done?",
    () =>
      'If a job needs just one of them, name them in the option "choices"; if it needs each, in "machines".',
  ),
  "could-be-twins": warning<{ titles: string[] }>(
    ({ titles }, { advice }) =>
      `${capital(list(titles))} have the same times, and each job was taken through all of them.${advice("", ' If it needs just one, name them in the option "choices".')}`,
  ),
  choices: note<{ machines: string[] }>(({ machines }) => `A job takes just one of ${quoteAll(machines)}.`),
  "sorted-as-text": warning<{ names: string[] }>(
    ({ names: [first, second] }, { advice }) =>
      `The machines seem to be sorted as text: ${quoteAll([first])} stands before ${quoteAll([second])}. Jobs were taken through them as listed.${advice("", ' If their numbers give the route, set the option "machine order" to "by number".')}`,
  ),
  "count-or-model": warning<{ name: string; kind: string; count: string }>(
    ({ name, kind, count }) =>
      `${quoteAll([name])} was read as one machine. If there are ${count}, write "${kind} (${count} machines)"; if it is a model, "${kind}-X${count}".`,
  ),
  "not-a-count": wantsNumber<{ text: string }>(
    ({ text }, { cell }) =>
      `${cell} is not a number of machines: it holds ${quoteAll([text])}. Enter a whole number from 1 up, or "any" for no limit.`,
  ),
  "count-past-the-limit": fault<{ text: string; most: number }>(
    ({ text, most }, { cell }) =>
      `${cell} holds ${quoteAll([text])}, which makes more than ${most} machines in all, and that is the limit. Where jobs never queue, enter "any".`,
  ),
  "counts-differ": fault<{ machine: string }>(
    ({ machine }, { cells }) =>
      `${cells[0]} and ${cells[1]} give two counts for ${quoteAll([machine])}. Make them the same.`,
  ),
};
