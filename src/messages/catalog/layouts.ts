// The table as a whole: where it is, how large, and which reading accounts for it.
import { fault, IN_COLUMNS_FOLD, note, phrase, question, warning } from "../entry";
import { list } from "../phrases";

/** What can speak for a reading or against it. */
const SIGNS = {
  usual: "most tables are laid out so",
  "no-times": "no column holds times",
  "repeated-jobs": "the jobs' names repeat",
  "jobs-like-steps": "each job has several rows, under headers that name no machine",
  "jobs-are-times": "what would be its jobs are headed as times, as several readings of one time are",
  "drops-machines": "a column that names machines is left out",
  "lone-machine": "a single machine stands beside columns that are left out",
  "lone-numbers": "nothing says that its one column of numbers holds times",
  "machines-name-jobs": "its jobs are headed as machines",
  "rows-count-up": "each row holds the numbers of all the machines once, as a route does",
  "like-routes": "each row holds 1, 2, 3 and so on, as a route or an order does",
  "like-a-log": "no column ever rises, as in the log of a search",
  "same-times": "each row has nearly the same time in every column, as several readings of one time would",
  "job-header": "a header names the jobs",
  "machine-header": "a header names the machines",
  "machine-names": "the machines have machines' names",
  "jobs-like-machines": "the jobs have machines' names",
  "steps-count": "a column counts the steps of each job",
  "shared-machines": "the jobs share their machines",
  "single-steps": "no job goes to a second machine",
  "same-step-twice": "a job has several rows for one machine",
  "full-routes": "every job meets every machine once",
  "rows-together": "each job's rows stand together",
  "job-first": "the job comes before the machine",
  "job-details": "another column is the same on all of a job's rows",
  "bare-machines": "its machines are numbers, and no header says so",
  "few-rows": "too few rows bear out its machines",
  "guessed-jobs": "no header or name says which column holds the jobs, and it is not the first",
  "steps-for-machines": "its machines are the steps' numbers, beside a column that is headed as the machine",
  "drops-jobs": "a column that is headed as the jobs is left out",
  "guessed-choices": "a step has several rows, and nothing says that they name machines",
  "machine-columns": "its times stand under machines' names",
  "own-names": "each row has a name of its own",
  "drops-times": "further columns hold times",
  "two-in-a-cell": "each cell holds two things",
  "names-beside-times": "each time has a name beside it, and the jobs share those names",
  "machines-once": "each job meets each machine once",
  "headers-fit": "the headers fit",
};

export type SignCode = keyof typeof SIGNS;

const inWords = (signs: SignCode[]): string => list(signs.map((sign) => SIGNS[sign]));
const figure = (number: number): string => number.toLocaleString("en");

export const LAYOUTS = {
  /** From whatever made the cells, such as a file's decoder, which has its own words. */
  remark: note<{ text: string }>(({ text }) => text),
  "no-table": fault(
    () => "There is no table of times here. It needs a row for each job and a column for each machine.",
  ),
  "only-changeovers": fault(
    () => "This is a table of changeover times. Select the table of the jobs' times.",
  ),
  "no-job-has-a-time": fault(
    () => "No job in the table has a time. Enter how long each job takes on each machine.",
  ),
  "a-result": fault(
    () =>
      "This is a result: its numbers say when jobs start and finish. Select the table of how long each job takes on each machine.",
  ),
  "like-a-result": warning(
    () =>
      "The numbers rise along every row and column, as completion times do. They were read as how long each step takes.",
  ),
  "too-large": fault<{ of: "jobs" | "machines" | "steps"; limit: number; couldTurn?: boolean }>(
    ({ of, limit, couldTurn }, { advice }) =>
      `The table has more than ${figure(limit)} ${of}, which is the limit. Select fewer${of === "machines" ? "" : " jobs"}.` +
      (couldTurn
        ? ` If these are the jobs, ${advice("swap rows and columns", 'set "jobs in" the other way')}.`
        : ""),
  ),
  "too-wide": fault<{ jobs: number; onLine: number; inWorkshop: number }>(
    ({ jobs, onLine, inWorkshop }, { cell }) =>
      `The table has too many columns: it goes on to ${cell}. The limit is ${onLine} machines on a line and ${inWorkshop} in a workshop, and a table with its jobs in columns cannot have more than ${figure(jobs)} jobs. Select fewer.`,
  ),
  "other-tables": note<{ table: string; others: string[] }>(
    ({ table, others }) => `Left out (not part of the table in ${table}): ${list(others)}.`,
  ),

  sign: phrase<{ sign: SignCode }>(({ sign }) => SIGNS[sign]),
  "which-way": question(() => "The labels do not tell the jobs from the machines.", "Where are the jobs?"),
  "which-names": question(
    () => "Each row is an operation, but no label tells the jobs from the machines.",
    "Which column names the jobs?",
  ),
  "which-layout": question(() => "The table can be read in two ways.", "Which is right?"),
  "unlikely-reading": question<{ signs: SignCode[] }>(
    ({ signs }) => `This does not look like a table of jobs and their times: ${inWords(signs)}.`,
    "Is it to be read like this all the same?",
  ),
  "could-be-steps": warning<{ sign: SignCode }>(
    ({ sign }, { advice }) =>
      `Each row was read as a job, though ${SIGNS[sign]}. If each is a step of a job, ${advice(`say so ${IN_COLUMNS_FOLD}`, 'set the options "names" and "machine column"')}.`,
  ),
  "guessed-jobs": warning(
    (_, { advice }) =>
      `Only the pattern of the rows tells the jobs from the machines. If they are the other way round, ${advice(`say so ${IN_COLUMNS_FOLD}`, 'set the options "names" and "machine column"')}.`,
  ),
  "machines-name-jobs": warning(
    () =>
      "Each row was read as a job, though its name is headed as a machine. If the rows are machines, move their names into the first column.",
  ),
  "steps-for-machines": warning(
    () =>
      "Each step's number was read as a machine, since the column that is headed as the machine names none. Fill it in, or leave it out.",
  ),
  "perhaps-no-times": warning<{ sign: SignCode }>(
    ({ sign }) => `The numbers were read as times, and each column as a machine, though ${SIGNS[sign]}.`,
  ),
  "lone-numbers": warning(
    () =>
      "The only column of numbers was read as a machine, though nothing says that it holds times and most columns were left out.",
  ),
  "only-routes": question(
    () =>
      "Each row holds 1, 2, 3 and so on, once each, so these seem to be routes, with no times. Select the table of times, and say where the routes are.",
    "Or are these the times?",
    () => 'That is the option "route table". If these are the times, set the option "layout" to "jobs".',
  ),
  "not-that-layout": fault<{ layout: string }>(
    ({ layout }, { advice }) =>
      `The table cannot be read as ${layout}. ${advice(`Say what its columns are ${IN_COLUMNS_FOLD}`, 'Name its columns in the options, or leave out "layout"')}.`,
  ),
  "could-be-turned": warning<{ taken: string; other: string }>(
    ({ taken, other }, { advice }) =>
      `Each ${taken} was read as a job, though the labels hardly tell the jobs from the machines.${advice("", ` If each ${other} is a job, set "jobs in" to "${other}s".`)}`,
  ),
  "jobs-in-columns": note(() => "Each column was read as a job, and each row as a machine."),
  "jobs-in-rows": note(
    (_, { advice }) =>
      `Rows were taken as jobs, and columns as machines. If it is the other way round, ${advice(`swap them ${IN_COLUMNS_FOLD}`, 'set "jobs in" to "columns"')}.`,
  ),
};
