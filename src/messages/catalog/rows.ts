// Which rows are jobs.
import { note, question, warning } from "../entry";
import { capital, quote, quoteAll } from "../phrases";

/** Each goes on from the row's title. */
const DOUBTS = {
  "machine-numbers": "has no name, and could hold the machines' numbers",
  "numbers-the-machines": "could be a header that numbers the machines",
  sum: "is the sum of other jobs' times",
  "under-totals": "stands under the totals",
  "one-large-number": "has one large number for every machine",
  "one-number": "stands apart and has just one number",
  apart: "stands apart",
  "like-a-figure": "looks like a total or another figure",
  setups: "could hold the machines' set-up times",
};

export type RowDoubt = keyof typeof DOUBTS;

type Doubted = { title: string; key: string; doubt: RowDoubt };

export const ROWS = {
  "job-or-not": question<Doubted>(
    ({ title, doubt }) => `${capital(title)} ${DOUBTS[doubt]}.`,
    "Is it a job?",
    ({ key }) => `If it is a job, set the option "jobs" to "${key}"; if not, set "ignore" to "${key}".`,
  ),
  "doubtful-job": warning<Doubted>(
    ({ title, doubt }) => `${capital(title)} was read as a job, though it ${DOUBTS[doubt]}.`,
  ),
  "could-be-counts": warning<{ title: string; key: string; job: boolean }>(
    ({ title, key, job }, { advice }) =>
      `${capital(title)} was ${job ? "read as a job" : "left out"}, though its small whole numbers could count the machines.${advice("", ` If they do, set the option "counts" to "${key}".`)}`,
  ),
  "numbered-header": note<{ title: string }>(
    ({ title }) => `${capital(title)} was read as the machines' numbers, not as a job.`,
  ),
  "size-row": note<{ title: string; jobs: string; machines: string }>(
    ({ title, jobs, machines }) =>
      `${capital(title)} was read as the table's size: ${jobs} jobs and ${machines} machines.`,
  ),
  "setup-rows": note<{ kind: string }>(
    ({ kind }) => `The rows marked ${quote(kind)} were added to their jobs' times.`,
  ),
  "other-rows": note<{ kinds: string[] }>(
    ({ kinds }) => `Left out (not planned times): the rows marked ${quoteAll(kinds)}.`,
  ),
  "which-rows": question<{ kinds: string[] }>(
    ({ kinds }) => `Each job has a row for ${quoteAll(kinds)}.`,
    "Which rows hold its times?",
    () => 'Name those that are no jobs in the option "ignore", or all of them in "jobs".',
  ),
  "unnamed-jobs": note<{ names: string[] }>(
    ({ names }) => `Jobs with no name were numbered as listed: ${quoteAll(names)}.`,
  ),
  namesakes: note<{ names: string[] }>(
    ({ names }) => `Jobs of the same name were kept apart, and numbered: ${quoteAll(names)}.`,
  ),
};
