import fc from "fast-check";

export const PAPER = plain([
  [123, 300, 100],
  [57, 156, 200],
  [198, 201, 211],
  [154, 162, 170],
  [142, 179, 211],
]);

export function plain(times, goal = "waiting") {
  return { goal, skips: "pass", times };
}

export const GOALS = ["waiting", "makespan", "lateness"];
export const ALL_GOALS = [...GOALS, "late jobs"];
export const CONDITIONS = ["pass", "wait", "release", "importance", "position", "freeFrom", "changeovers"];

/** Small shops with just these conditions. Short times make ties, and the largest overflow 16 and 32 bits. */
export function shops(goal, conditions, { minJobs = 1, maxJobs = 6, minMachines = 1, maxMachines = 5 } = {}) {
  const has = (condition) => conditions.includes(condition);
  const sizes = fc.tuple(
    fc.oneof(fc.integer({ min: minJobs, max: maxJobs }), fc.constant(maxJobs)),
    fc.integer({ min: minMachines, max: maxMachines }),
    fc.constantFrom(3, 9, 99, 99, 30_000, 10 ** 10),
  );
  return fc.noBias(
    sizes.chain(([jobs, machines, longest]) => {
      const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
      const upTo = (max, min = 0) => fc.integer({ min, max });
      const time = upTo(longest, 1);
      const cell = has("pass") || has("wait") ? fc.oneof(time, time, fc.constant(0)) : time;
      const job = list(cell, machines).filter((times) => times.some(Boolean));
      const twins = fc.tuple(job, job).chain((two) => list(fc.constantFrom(...two), jobs));
      const optional = (condition, value) => (has(condition) ? value : fc.constant(undefined));
      const places = fc.shuffledSubarray([...Array(jobs).keys()], { minLength: jobs });
      return fc.record({
        goal: fc.constant(goal),
        skips: fc.constant(has("wait") ? "wait" : "pass"),
        times: fc.oneof({ weight: 5, arbitrary: list(job, jobs) }, { weight: 1, arbitrary: twins }),
        due: list(fc.option(upTo(Math.ceil(longest * (jobs + machines) * 0.6), -longest)), jobs),
        release: optional("release", list(upTo(longest * 2), jobs)),
        importance: optional("importance", list(upTo(5), jobs)),
        freeFrom: optional("freeFrom", list(upTo(longest * 3), machines)),
        position: optional(
          "position",
          fc
            .tuple(places, list(upTo(3), jobs))
            .map(([all, draws]) => all.map((at, i) => (draws[i] ? null : at))),
        ),
        changeovers: optional(
          "changeovers",
          fc.record({
            families: fc.constant(["a", "b", "c"]),
            family: list(upTo(2), jobs),
            times: list(list(list(fc.oneof(upTo(longest * 2), fc.constant(0)), 3), 3), machines),
          }),
        ),
      });
    }),
  );
}

/** Every set of conditions. Skipped machines are either passed or waited for. */
export function combinations() {
  const sets = CONDITIONS.reduce((all, condition) => all.flatMap((set) => [set, [...set, condition]]), [[]]);
  return sets.filter((set) => !(set.includes("pass") && set.includes("wait")));
}
