import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { progressAsPlanned, toldDone } from "../../src/replan/as-planned";
import { changesSince } from "../../src/replan/changes";
import { replanned } from "../../src/replan/replanned";
import { solveFrom } from "../../src/replan/solve-from";
import { reportStatus } from "../../src/report/report";
import { statusText } from "../../src/shop/status";
import * as line from "../checker";
import { check } from "../property";
import { solveInline } from "../solver/inline";
import * as workshop from "../workshop-checker";
import { priorities } from "../workshops";
import { anyWorkshops, EFFORT, lines, named, ordersOf, problemIn, reportFor, solved, stepsIn } from "./plans";

const valueOf = (shop, { order, timetable }) =>
  (shop.routes ? workshop.valuesOf(shop, timetable) : line.valuesOf(shop, order))[shop.goal];
const anyShops = fc.oneof(lines({ maxJobs: 5 }), anyWorkshops());

describe("a solve that starts from the last plan", () => {
  it("gives an unchanged table its optimal plan again, even if stopped at once", async () => {
    await check(
      fc.asyncProperty(anyShops, fc.boolean(), async (shop, stops) => {
        const problem = named(shop);
        // The checker's optimum is seldom the one that the solver would find.
        const {
          order = [...problem.jobs.keys()],
          timetable,
          value,
        } = (shop.routes ? workshop : line).optimum(shop);
        const last = reportFor(problem, { order, timetable });
        const signal = stops ? AbortSignal.abort() : undefined;
        const again = await solveFrom(solveInline, problem, last, { ...EFFORT, signal });
        expect(valueOf(shop, again)).toBe(value);
        expect(again.value).toBe(value);
        expect(changesSince(last, reportFor(problem, again)).moved).toEqual([]);
      }),
      { seed: 1510, numRuns: 80 },
    );
  });

  it("keeps a way round a long changeover to a job with a Position", async () => {
    const shop = {
      goal: "waiting",
      routes: [0, 1, 2].map(() => [[{ machine: 0, time: 1 }]]),
      counts: [1],
      release: [0, 0, 10],
      position: [null, null, 0],
      changeovers: {
        families: ["a", "b", "c"],
        family: [0, 1, 2],
        times: [
          [
            [0, 0, 50],
            [50, 0, 0],
            [50, 50, 0],
          ],
        ],
      },
    };
    const problem = named(shop);
    const timetable = {
      machine: new Int32Array(3),
      copy: new Int32Array(3),
      start: Float64Array.of(0, 1, 10),
    };
    const last = reportFor(problem, { order: [0, 1, 2], timetable });
    const again = await solveFrom(solveInline, problem, last, { ...EFFORT, signal: AbortSignal.abort() });
    expect([again.value, again.timetable]).toEqual([valueOf(shop, last.solution), timetable]);
  });

  it("takes the nearest of a line's best orders", async () => {
    const cases = lines({ maxJobs: 5 }).chain((shop) =>
      fc.tuple(fc.constant(shop), priorities(shop.times.length)),
    );
    await check(
      fc.asyncProperty(cases, async ([shop, before]) => {
        const turned = (order) =>
          order.flatMap((a, i) => order.slice(i).filter((b) => before.indexOf(b) < before.indexOf(a))).length;
        const figures = (order) => {
          const values = line.valuesOf(shop, order);
          return [values[shop.goal], shop.goal === "late jobs" ? values.lateness : 0, turned(order)];
        };
        const [best] = [...ordersOf(before)]
          .filter((order) => line.isAllowed(shop, order))
          .map(figures)
          .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
        const problem = named(shop);
        const found = await solveFrom(solveInline, problem, reportFor(problem, { order: before }), EFFORT);
        expect(figures(found.order)).toEqual(best);
        expect(line.isAllowed(shop, found.order)).toBe(true);
      }),
      { seed: 1511, numRuns: 60 },
    );
  });

  it("reaches a workshop's optimum from any plan", async () => {
    const cases = anyWorkshops().chain((shop) => fc.tuple(fc.constant(shop), priorities(shop.routes.length)));
    await check(
      fc.asyncProperty(cases, async ([shop, order]) => {
        const problem = named(shop);
        const found = await solveFrom(solveInline, problem, reportFor(problem, { order }), EFFORT);
        const { value } = workshop.optimum(shop);
        expect([valueOf(shop, found), found.value, found.lowerBound]).toEqual([value, value, value]);
      }),
      { seed: 1512, numRuns: 60 },
    );
  });

  it.each(["auto", "yes"])("moves only the job that must move, with overtaking %s", async (overtaking) => {
    // Longest first, so that the tie-break alone would turn the whole order round.
    const table = (due) =>
      [
        "Job,Saw,Mill,Due",
        ...[..."ABCDEFGHIJKL"].map((job, i) => `${job},${30 - i},5,${job === "K" ? due : 900}`),
      ].join("\n");
    const [before, now] = [900, 25].map((due) => problemIn(table(due), { goal: "lateness", overtaking }));
    const last = reportFor(before, { order: [...before.jobs.keys()] });
    const found = await solveFrom(solveInline, now, last, { limit: { effort: 0.1 } });
    expect(found.order.map((job) => now.jobs[job]).join("")).toBe("KABCDEFGHIJL");
    const { moved } = changesSince(last, reportFor(now, found));
    expect(moved.filter(({ resequenced }) => resequenced).map(({ job }) => job)).toEqual(["K"]);
  });
});

describe("progress as planned", () => {
  /** The table as it reads some minutes later, where its times are dates. */
  function later(shop, minutes) {
    const since = (time) => time && Math.max(0, time - minutes);
    const { due, release, freeFrom } = shop;
    const times = {
      due: due.map((at) => at && at - minutes),
      release: release?.map(since),
      freeFrom: freeFrom?.map(since),
    };
    return named({ ...shop, ...times }, minutes);
  }
  const steady = anyShops
    .map(({ timeOff, position, ...shop }) => shop)
    .filter((shop) => shop.skips !== "wait");

  it("leaves just the work that the plan had not done, and keeps what is running or frozen", async () => {
    await check(
      fc.asyncProperty(steady, fc.nat(9), fc.nat(5), async (shop, tenths, frozenTenths) => {
        const last = await solved(named(shop));
        const { makespan } = last.plan.values;
        const [now, frozen] = [tenths, frozenTenths].map((part) => Math.floor((makespan * part) / 10));
        const table = later(shop, now);
        const progress = progressAsPlanned(last, table);
        const { problem } = replanned(table, { last, progress, freezeHours: frozen / 60 });
        const found = await solveFrom(solveInline, problem, last, EFFORT);
        expect(found.value).toBe(valueOf(problem, found));
        expect(found.lowerBound).toBe((problem.routes ? workshop : line).optimum(problem).value);

        const { steps } = reportFor(problem, found).plan;
        const open = last.plan.steps.filter(({ end }) => end > now);
        expect(steps).toHaveLength(open.length);
        for (const was of open) {
          const step = steps.find(
            ({ job, step }) =>
              problem.jobs[job] === `Job ${was.job}` &&
              (problem.stepNumbers?.[job][step] ?? step + 1) === was.step + 1,
          );
          if (was.start < now)
            expect(step).toMatchObject({ machine: was.machine, start: 0, end: was.end - now });
          else if (was.start < now + frozen) {
            expect(step.machine).toBe(was.machine);
            // A machine's first changeover is not planned again.
            if (shop.changeovers) expect(step.start).toBeLessThanOrEqual(was.start - now);
            else expect(step.start).toBe(was.start - now);
          }
        }
      }),
      { seed: 1513, numRuns: 80 },
    );
  });

  const TABLE = `Job,Saw,Sand,Due
    Door,2,4,2027-01-04 16:00
    Stair,4,6,2027-01-05 12:00
    Shelf,6,2,2027-01-05 16:00`;
  const hours = { unit: "hours", shifts: "08:00-16:00", goal: "lateness" };
  // Saw: Door 0-2, Stair 2-6, Shelf 6-12. Sand: Door 2-6, Stair 6-12, Shelf 12-14. A day has 8 hours.
  const monday = () => solved(problemIn(TABLE, { ...hours, start: "2027-01-04 08:00" }));

  it("counts working hours only, and goes on from a plan that itself had progress", async () => {
    const first = await monday();
    const tuesday = problemIn(TABLE, { ...hours, start: "2027-01-05 09:00" });
    const { problem, notes } = replanned(tuesday, {
      last: first,
      progress: progressAsPlanned(first, tuesday),
    });
    const second = await solved(problem);
    expect(stepsIn(second)).toEqual(["Shelf 1 Saw 0-3", "Shelf 2 Sand 3-5", "Stair 2 Sand 0-3"]);
    expect(problem.times).toBeDefined();
    expect(notes[0]).toBe('Left out (finished): "Door".');
    expect(changesSince(first, second)).toMatchObject({ finished: ["Door"], moved: [], added: [] });

    const noon = problemIn(TABLE, { ...hours, start: "2027-01-05 13:00" });
    expect(progressAsPlanned({ ...second, replanned: { told: toldDone(tuesday) } }, noon)).toEqual([
      { done: 2 },
      { done: 2 },
      { done: 1, running: { machine: 1, copy: 0, left: 1 } },
    ]);
  });

  it("takes corrections, and names who is newly late", async () => {
    const first = await monday();
    const table = problemIn(`${TABLE}\nRush,1,1,2027-01-08 16:00`, { ...hours, start: "2027-01-05 09:00" });
    const progress = progressAsPlanned(first, table);
    // The stair has only just gone on the sander: 6 hours, and so 3 late. The shelf follows at 6-8, an hour late.
    progress[1] = { done: 1, running: { machine: 1 } };
    const { problem } = replanned(table, { last: first, progress });
    const second = reportFor(problem, await solveFrom(solveInline, problem, first, EFFORT));
    expect(changesSince(first, second)).toEqual({
      added: ["Rush"],
      finished: ["Door"],
      onHold: [],
      removed: [],
      moved: [
        { job: "Stair", by: 3 * 3600, resequenced: false },
        { job: "Shelf", by: 19 * 3600, resequenced: false },
      ],
      newlyLate: ["Stair", "Shelf"],
      rescued: [],
    });
    expect(changesSince(second, first).rescued).toEqual(["Stair", "Shelf"]);
  });

  it("does not call a plan with frozen hours optimal", async () => {
    const first = await monday();
    const { problem } = replanned(first.problem, { last: first, freezeHours: 3 });
    expect(problem.position).toEqual([0, 1, null]);
    expect(statusText(reportStatus(await solved(problem)))).toMatch(/^Best possible after the frozen hours/);
  });

  describe.each(["auto", "yes"])("with a release that has been put off, and overtaking %s", (overtaking) => {
    const tableFor = (release, start) =>
      problemIn(`Job,Saw,Sand,Release\nDoor,1,1,${release}\nStair,3,3,2027-01-04 08:00`, {
        ...hours,
        goal: "waiting",
        overtaking,
        start,
      });
    // Saw: Door 0-1, Stair 1-4. Sand: Door 1-2, Stair 4-7.
    const first = () => solved(tableFor("2027-01-04 08:00", "2027-01-04 08:00"));

    it("does not take the job as begun", async () => {
      const table = tableFor("2027-01-06 08:00", "2027-01-04 11:00");
      expect(progressAsPlanned(await first(), table)).toEqual([
        { done: 0 },
        { done: 0, running: { machine: 0, copy: 0, left: 1 } },
      ]);
    });

    it("does not freeze the job, so that no other waits for it", async () => {
      const table = tableFor("2027-01-06 08:00", "2027-01-04 08:00");
      const { problem } = replanned(table, { last: await first(), freezeHours: 2 });
      expect(problem.frozen).toBe(true);
      expect(stepsIn(await solved(problem))).toEqual([
        "Door 1 Saw 16-17",
        "Door 2 Sand 17-18",
        "Stair 1 Saw 0-3",
        "Stair 2 Sand 3-6",
      ]);
    });
  });

  it.each([
    ["is down", "Down from,Down to\nSand,2027-01-04 09:00,2027-01-07"],
    ["goes down within the frozen hours", "Down from,Down to\nSand,2027-01-04 09:30,2027-01-07"],
    ["is not yet free", "Free from\nSand,2027-01-08"],
  ])("keeps no machine waiting for a running job whose machine %s", async (_, list) => {
    const jobs = "Job,Sand,Spray\nDoor,2,1\nStair,1,1";
    const options = { ...hours, goal: "waiting", overtaking: "yes" };
    const table = problemIn(jobs, { ...options, start: "2027-01-04 08:00" });
    // Sand: Door 0-2, Stair 2-3. Spray: Door 2-3, Stair 3-4. An hour later, all of that lies in the frozen hours.
    const last = reportFor(table, { order: [0, 1] });
    const now = problemIn(`${jobs}\nRush,,2\n\nMachine,${list}`, { ...options, start: "2027-01-04 09:00" });
    const { problem } = replanned(now, { last, progress: progressAsPlanned(last, now), freezeHours: 4 });
    expect(problem.held).toEqual([{ job: 0, machine: 0, copy: 0 }]);
    expect(stepsIn(await solved(problem))).toContain("Rush 1 Spray 0-2");
  });

  it("names a job whose late Position comes to the front once jobs may overtake", () => {
    const table = problemIn("Job,Saw,Sand,Position\nDoor,2,2,\nStair,3,,\nShelf,1,1,\nGate,9,9,4");
    const progress = [{ done: 1, running: { machine: 1 } }, ...Array(3).fill({ done: 0 })];
    expect(replanned(table, { progress }).notes).toContain('Now before all jobs without a Position: "Gate".');
  });

  it("refuses two jobs on one machine, and a table with nothing left", async () => {
    const { problem } = await monday();
    const sawing = { done: 0, running: { machine: 0 } };
    expect(replanned(problem, { progress: [sawing, sawing, { done: 0 }] })).toEqual({
      fault: '"Door" and "Stair" cannot be running on "Saw" at once.',
    });
    expect(replanned(problem, { progress: Array(3).fill({ done: 2 }) }).fault).toMatch(
      /Every job is finished/,
    );
  });
});
