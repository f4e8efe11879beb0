// Which of the table's jobs are those of the last plan. A job is known by its key. Namesakes and jobs with no name
// are numbered by their places, which change as rows come and go, so they are known by their steps.
import { group } from "d3-array";
import type { KnownJob } from "../report/report";
import { secondsPerUnit } from "../shop/calendar";
import { checksum } from "../shop/checksum";
import type { Problem } from "../shop/problem";
import { routeOf } from "../shop/progress";
import type { Planned } from "./earlier";

/** The characters that stand for one step. */
const WIDTH = 4;

export function knownJobs(table: Problem): KnownJob[] {
  const { jobs, machines, unit, ticksPerUnit, dueDates, details } = table;
  // How long a day is depends on the working hours, which are not a part of any step.
  const scale = (unit && unit !== "days" ? secondsPerUnit(unit, undefined) : 1) / ticksPerUnit;
  const keys = keysOf(jobs);
  return jobs.map((name, job) => ({
    job: name,
    key: keys[job],
    steps: routeOf(table, job)
      .map((choices) =>
        choices.map(({ machine, time }) => `${machines[machine]} ${(time * scale).toPrecision(9)}`),
      )
      .map((choices) => shortly(choices.sort()))
      .join(""),
    due: dueDates?.[job] ?? undefined,
    details: details && shortly(details.map(({ cells }) => cells[job])),
  }));
}

function shortly(data: unknown): string {
  return checksum(JSON.stringify(data)).toString(36).padStart(WIDTH, "0").slice(-WIDTH);
}

/** "Door" for "Door (2)" beside a "Door", and nothing at all for "Job 7". */
function keysOf(names: string[]): (string | undefined)[] {
  const all = new Set(names);
  return names.map((name) => {
    const [, first] = /^(.*) \(\d+\)$/s.exec(name) ?? [];
    return /^Job \d+$/.test(name) ? "" : all.has(first) ? first : undefined;
  });
}

export function stepCount({ steps }: KnownJob): number {
  return steps.length / WIDTH;
}

/** How many first steps the two have in common. */
export function stepsInCommon(a: KnownJob, b: KnownJob): number {
  let same = 0;
  while (same < a.steps.length && a.steps[same] === b.steps[same]) same++;
  return Math.floor(same / WIDTH);
}

/** Whether a job that has no match could still be this earlier one, with a new number or changed steps. */
export function mayBe(is: KnownJob, was: KnownJob): boolean {
  if ((was.key ?? was.job) !== (is.key ?? is.job)) return false;
  const stepsOf = ({ steps }: KnownJob): string[] => steps.match(new RegExp(`.{${WIDTH}}`, "g")) ?? [];
  // Any two jobs with no name may well share a step.
  const sharesStep = is.key !== "" && stepsOf(is).some((step) => stepsOf(was).includes(step));
  return was.job === is.job || was.steps === is.steps || sharesStep;
}

export interface Recognition<Last> {
  /** With its jobs under today's names. */
  last: Last;
  before: KnownJob[];
  now: KnownJob[];
  /** By job of the table. */
  matches: (KnownJob | undefined)[];
  /** The jobs that are matched by their steps and might yet be others: they have a twin, or a new number. */
  doubtful: Set<number>;
  /** What a job of the last plan is called today. */
  nameOf(name: string): string;
}

export function recognise<Last extends Planned>(last: Last, table: Problem): Recognition<Last> {
  const { problem, replanned } = last;
  // A replan of an earlier version holds only what was left of its table, so its steps cannot be compared.
  const isBlind = replanned !== undefined && !replanned.known;
  const byName = (names: string[]): KnownJob[] =>
    keysOf(names).map((key, job) => ({ job: names[job], key: key || undefined, steps: "" }));
  const before = isBlind
    ? byName(
        [...problem.jobs, ...(problem.finished ?? [])].sort(
          new Intl.Collator("en", { numeric: true }).compare,
        ),
      )
    : (replanned?.known ?? knownJobs(problem));
  const now = isBlind ? byName(table.jobs) : knownJobs(table);

  const places = new Map(now.map((known, job) => [known, job]));
  const matches = now.map((): KnownJob | undefined => undefined);
  const doubtful = new Set<number>();
  const taken = new Set<KnownJob>();
  const groupOf = ({ key, job }: KnownJob): string => key ?? job;
  const numbered = new Set([...before, ...now].flatMap(({ key }) => key ?? []));
  const tests: ((known: KnownJob) => unknown)[] = [
    ({ steps, due, details }) => [steps, due, details],
    ({ steps, due }) => [steps, due],
    ({ steps, key, job }) => [steps, key === "" && job],
  ];
  for (const test of tests) {
    const signOf = (known: KnownJob): string =>
      JSON.stringify([groupOf(known), numbered.has(groupOf(known)) && test(known)]);
    const earlier = group(
      before.filter((known) => !taken.has(known)),
      signOf,
    );
    for (const [sign, twins] of group(
      now.filter((_, job) => !matches[job]),
      signOf,
    )) {
      if (earlier.get(sign)?.length !== twins.length) continue;
      twins.forEach((known, turn) => {
        const [job, was] = [places.get(known)!, earlier.get(sign)![turn]];
        taken.add((matches[job] = was));
        const isSure =
          twins.length === 1 &&
          (was.job === known.job || known.key !== "") &&
          (test !== tests[2] || !numbered.has(groupOf(known)));
        if (!isSure) doubtful.add(job);
      });
    }
  }

  const names = new Map(
    matches.flatMap((was, job) => (was && !was.away ? [[was.job, now[job].job] as const] : [])),
  );
  const today = new Map(now.map(({ job, key }, index) => [job, key === "" && !matches[index]]));
  for (const { job, away } of before)
    if (!away && !names.has(job) && today.get(job) === false) names.set(job, `${job} (earlier)`);
  const nameOf = (name: string): string => names.get(name) ?? name;
  const isRenamed = [...names].some(([was, name]) => was !== name);
  return { last: isRenamed ? renamed(last, nameOf) : last, before, now, matches, doubtful, nameOf };
}

function renamed<Last extends Planned>(last: Last, nameOf: (name: string) => string): Last {
  const { problem, replanned } = last;
  return {
    ...last,
    problem: { ...problem, jobs: problem.jobs.map(nameOf), finished: problem.finished?.map(nameOf) },
    replanned: replanned && {
      ...replanned,
      told: replanned.told?.map((told) => ({ ...told, job: nameOf(told.job) })),
    },
  };
}
