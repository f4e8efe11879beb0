// How far the jobs have got, a quote, and priorities in words.
import { didYouMean } from "../../shop/suggest";
import { counted } from "../../shop/wording";
import { fault, note, phrase, question, warning } from "../entry";
import { capital, list, quote, quoteAll } from "../phrases";

type Job = { job: string };
type Text = { text: string };
type Title = { title: string };
type Machine = { machine: string };

const MEANINGS = {
  open: "Not begun: plan it",
  running: "Running now",
  done: "Done or dropped: leave it out",
  hold: "On hold: leave it out for now",
};

const howToSettle = (key: string): string =>
  `Add it to the option "open words", "running words", "done words" or "hold words", or set "ignore" to ${quote(key)}.`;

export const PROGRESS = {
  progress: note<{ partly: number; running: string[] }>(({ partly, running }) =>
    [
      partly > 0 && `Steps that are done were left out of ${counted(partly, "job")}.`,
      running.length > 0 && `Running at the start: ${quoteAll(running)}.`,
    ]
      .filter(Boolean)
      .join(" "),
  ),
  "unknown-status": question<Title & Text & { key: string }>(
    ({ title, text }, { cell }) =>
      `${cell} has ${quote(text)} under ${title}, which is not a status that Flowshop knows.`,
    "What does it mean?",
    ({ key }) => howToSettle(key),
  ),
  "status-taken-as-open": warning<Title & Text & { key: string }>(
    ({ title, text, key }, { cell, advice }) =>
      `${cell} has ${quote(text)} under ${title}, which is not a status that Flowshop knows. Such work was planned as not begun.${advice("", ` ${howToSettle(key)}`)}`,
  ),
  "status-means": phrase<{ state: keyof typeof MEANINGS }>(({ state }) => MEANINGS[state]),
  "running-where": warning(
    (_, { cells }) =>
      `The status in ${list(cells)} does not say which step is running, so all that is not done was planned. Name the machine in a column headed At.`,
  ),
  "several-running": warning<Job>(
    ({ job }, { cell }) =>
      `Several steps of ${quote(job)} are running. Only the last (${cell}) was taken as running, and the others as done.`,
  ),
  "at-several-steps": warning<Job & Text>(
    ({ job, text }, { cell }) =>
      `${quote(job)} comes to ${quote(text)} more than once (${cell}). It was taken to be there for the first time that is not done.`,
  ),
  "done-out-of-turn": warning<Job & Machine>(
    ({ job, machine }, { cell }) =>
      `${cell} is done, but the earlier step of ${quote(job)} on ${quote(machine)} is not, and was planned.`,
  ),
  "more-left-than-whole": warning<Text>(
    ({ text }, { cell }) =>
      `${cell} has ${quote(text)} left, which is more than the whole step takes. It was read as a time.`,
  ),
  "running-but-not-free": warning<Machine>(
    ({ machine }, { cell }) =>
      `A job is running on ${quote(machine)} (${cell}), which also has a Free from. The job goes on only when the machine is free.`,
  ),
  "running-before-release": warning<Job>(
    ({ job }, { cell }) =>
      `${quote(job)} is running (${cell}), so its release, which is still to come, was not applied.`,
  ),
  "rest-waits-for-release": note<{ jobs: string[] }>(
    ({ jobs }) => `What is left of ${quoteAll(jobs)} waits for a release that is still to come.`,
  ),
  "line-overtakes": note(
    () =>
      "Other jobs could go before or after the running ones, so this line was planned with overtaking. To keep one order, give the jobs that have begun the first places in a Position column.",
  ),
  "pulled-forward": warning<{ jobs: string[] }>(
    ({ jobs }) =>
      `With overtaking, a Position puts its job before all that have none. That moved ${quoteAll(jobs)} forward. Clear the Position of a job that can wait.`,
  ),
  "not-at-a-step": fault<Job & Text>(
    ({ job, text }, { cell }) =>
      `${cell} says that ${quote(job)} is at ${quote(text)}, but it has no step left on such a machine. Name one of its machines, or empty the cell.`,
  ),
  "at-no-such-copy": fault<Machine & { count: number }>(
    ({ machine, count }, { cell }) =>
      `${cell} names a machine that is not there: the shop has ${count} of ${quote(machine)}.`,
  ),
  overbooked: fault<Machine & { jobs: string[] }>(
    ({ machine, jobs }, { cells }) =>
      `${quoteAll(jobs)} cannot be running on ${quote(machine)} at once (${list(cells)}). For a job that only waits there, mark its earlier steps as done.`,
  ),
  "all-finished": fault<{ onHold?: boolean }>(
    ({ onHold }) => `Every job is finished${onHold ? " or on hold" : ""}, so there is nothing to plan.`,
  ),

  quoted: note<Job & { undated: number }>(
    ({ job, undated }) =>
      `${quote(job)} is finished as early as can be without making another job late, or later than it would be anyway.${undated > 0 ? ` ${capital(counted(undated, "job"))} without a due date may have to wait for it.` : ""}`,
  ),
  "no-job-to-quote": fault<Job & { jobs: string[]; finished: boolean }>(
    ({ job, jobs, finished }) =>
      `The option "quote" names ${quote(job)}, which is ${finished ? "finished" : "not a job of the table"}.${finished ? "" : didYouMean(job, jobs)}`,
  ),

  "priorities-ranked": note<Title & { levels: [word: string, times: number][] }>(
    ({ title, levels }) =>
      `${capital(title)} says how many times a job counts: ${list(levels.map(([word, times]) => `${word ? quote(word) : "an empty cell"} ${times}`))}.`,
  ),
  "priorities-not-applied": warning<Title & { key: string }>(
    ({ title, key }, { advice }) =>
      `${capital(title)} was not applied, so every job counts the same.${advice("", ` To rank its words, set the option "importance" to ${quote(key)}.`)}`,
  ),
  "rank-them": phrase(() => "Let urgent jobs count more"),
  "not-a-priority": fault<Text>(
    ({ text }, { cell }) =>
      `${cell} has ${quote(text)}, which cannot be ranked with the other priorities. Write rush, high, normal or low.`,
  ),
};
