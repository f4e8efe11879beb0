// Lists of steps, and routes.
import { fault, IN_COLUMNS_FOLD, note, question, warning } from "../entry";
import { capital, list, quote, quoteAll } from "../phrases";

type Kind = { kind: "job" | "machine" };

export const STEPS = {
  "a-row-a-step": note<{
    job: string[];
    machine?: string;
    step?: string;
    times: string[];
    choices?: boolean;
  }>(
    ({ job, machine, step, times, choices }) =>
      `Each row was read as an operation: the job in ${list(job)}, ` +
      (machine
        ? `the machine in ${machine}, ${choices ? "as a choice" : `in the order of ${step ?? "the rows"}`}, and the time in ${list(times, "plus")}.`
        : `in the order of ${step ?? "the rows"}, on any one of the machines that have a time for it.`),
  ),
  "a-row-a-route": note<{ from?: string }>(
    ({ from }) =>
      `Each row was read as a job's route: its machines and their times${from ? `, together with the table in ${from}` : ""}.`,
  ),
  "a-row-of-choices": note<{ title: string }>(
    ({ title }) => `Each row was read as one step, in the order of ${title}, and its machines as choices.`,
  ),
  "steps-in-cells": note(() => "Each cell was read as a step's place in the job's route, and its time."),
  "routes-from": note<{ title: string }>(
    ({ title }) => `The jobs take the machines in the order of ${title}.`,
  ),
  "machines-from-zero": note(() => "The table counts its machines from 0: its machine 0 is Machine 1."),
  "which-time": question<{ titles: string[] }>(
    ({ titles }) => `Each row is an operation, and its time could be in ${list(titles, "or")}.`,
    "Which is it?",
    () => 'Name it in the option "machines"; several are added up.',
  ),
  "repeated-rows": question<{ job: string }>(
    ({ job }, { cells }) => `A step of ${quote(job)} stands more than once, in ${cells[0]} and ${cells[1]}.`,
    "How often is such a step done?",
  ),
  "rows-counted-once": note((_, { cells }) => `Left out (a row that repeats another): ${list(cells)}.`),
  "steps-added": note<{ machines: string[] }>(
    ({ machines }) =>
      `Operations that follow each other on one machine were added up: ${quoteAll(machines)}.`,
  ),
  "same-step-number": warning<{ first: string; second: string }>(
    ({ first, second }, { cell }) =>
      `${quote(first)} in ${cell} and ${quote(second)} were read as one step, with a choice of machines. If both are done, number them apart.`,
  ),
  "could-be-choices": warning<{ title: string; job: string; step: string }>(
    ({ title, job, step }, { cells, advice }) =>
      `${quote(job)} has ${quote(step)} on two machines (${list(cells)}), and was taken through both. If it needs just one, make ${title} the ${advice(`Step ${IN_COLUMNS_FOLD}`, '"step column"')}.`,
  ),
  "several-machines": note<{ text: string }>(
    ({ text }, { cell }) =>
      `Several machines in a cell, such as ${quote(text)} in ${cell}, were read as choices.`,
  ),
  spellings: note<Kind & { pairs: [string, string][] }>(
    ({ kind, pairs }) =>
      `Read as one ${kind}: ${list(pairs.map(([other, name]) => `${quote(other)} as ${quote(name)}`))}.`,
  ),
  "near-miss": warning<Kind & { name: string; like: string }>(
    ({ kind, name, like }, { cell }) =>
      `${quote(name)} is used only once, and was read as another ${kind} than ${quote(like)}. If it is a slip, correct ${cell}.`,
  ),
  "no-name": fault<Kind>(
    ({ kind }, { cell }) => `${cell} names no ${kind}. Enter the ${kind} of this operation.`,
  ),
  "not-a-step": fault((_, { cell }) => `${cell} is not the number of a step. Enter one, such as 10.`),
  "two-times-for-a-step": fault(
    (_, { cells }) =>
      `${cells[0]} is the same step on the same machine as ${cells[1]}, with another time. Keep one, or number them apart.`,
  ),
  "not-on-the-route": fault<{ machine: string }>(
    ({ machine }, { cells }) =>
      `${cells[0]} does not name ${quote(machine)}, though ${cells[1]} has a time for it. Add it to the route, or clear the time.`,
  ),
  "unknown-on-route": fault<{ name: string }>(
    ({ name }, { cell }) =>
      `${cell} names ${quote(name)}, which is no machine of the table. Use the machines' headers.`,
  ),
  "twice-on-route": fault<{ name: string }>(
    ({ name }, { cell }) =>
      `${cell} names ${quote(name)} twice, but the table has one time for it. List such a job with a row for each step.`,
  ),
  "not-in-both": fault<{ text: string }>(
    ({ text }, { cell }) =>
      `${cell} names ${quote(text)}, but the tables of machines and of times must have the same jobs. Correct it.`,
  ),
  "route-table-unfit": fault<{ place: string }>(
    ({ place }) =>
      `${quote(place)} has no table of machines that fits the times. It needs the same jobs, and a machine for each time.`,
  ),
  "differs-in-job": fault(
    (_, { cells }) =>
      `${cells[0]} differs from ${cells[1]}, though both are for one job. Make them the same.`,
  ),
  "one-of-several": note<{ title: string; which: "first" | "last" }>(
    ({ title, which }) => `${capital(title)} differs within a job: that of its ${which} operation was used.`,
  ),
  "skips-in-a-workshop": note(() => "In a workshop, no job waits at a machine that it skips."),
};
