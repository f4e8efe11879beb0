// CP-SAT as a peer for workshops, for --peer: NODE bench/solvers/cp-sat.js FOLDER {file} {seconds}
// FOLDER has the npm package or-tools-wasm installed. At over 300 MB, it is no dependency of this project.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";

/** CP-SAT runs its full set of searches only with this many, however few cores there are. */
const WORKERS = 8;

const [folder, file, seconds] = process.argv.slice(2);
const entry = createRequire(path.resolve(folder, "package.json")).resolve("or-tools-wasm/cp-sat");
const { CpModel, CpSolver, LinearExpr } = await import(pathToFileURL(entry).href);

const shop = JSON.parse(readFileSync(file, "utf8"));
if (shop.timeOff || shop.changeovers || shop.position)
  throw new Error("This model has no time off, changeovers or fixed positions.");
// JSON has null for a count without limit.
const counts = shop.counts.map((count) => count ?? Infinity);
const longest = shop.routes.flat().map((choices) => Math.max(...choices.map(({ time }) => time)));
const horizon = longest.reduce(
  (a, b) => a + b,
  Math.max(0, ...(shop.release ?? []), ...(shop.freeFrom ?? [])),
);

const model = new CpModel();
const intervals = counts.map(() => []);

/** One interval for the step, and an optional one on each machine where it has a choice. */
function addStep(choices, release) {
  const [start, end] = [model.newIntVar(release, horizon), model.newIntVar(release, horizon)];
  const times = choices.map(({ time }) => time);
  const size = model.newIntVar(Math.min(...times), Math.max(...times));
  const whole = model.newIntervalVar(start, size, end);
  const chosen = choices.map(() => model.newBoolVar());
  model.addExactlyOne(chosen);
  choices.forEach(({ machine, time }, i) => {
    intervals[machine].push(
      choices.length > 1 ? model.newOptionalFixedSizeIntervalVar(start, time, chosen[i]) : whole,
    );
    model.add(size.eq(time)).onlyEnforceIf(chosen[i]);
    if (shop.freeFrom) model.add(start.ge(shop.freeFrom[machine])).onlyEnforceIf(chosen[i]);
  });
  return { choices, chosen, start, end };
}

function costOf(finish, job) {
  if (shop.goal === "waiting") return finish;
  const due = shop.due?.[job] ?? horizon;
  const cost = shop.goal === "lateness" ? model.newIntVar(0, Math.max(0, horizon - due)) : model.newBoolVar();
  if (shop.goal === "lateness") model.addMaxEquality(cost, [finish.minus(due), 0]);
  else model.add(finish.le(due)).onlyEnforceIf(cost.not());
  return cost;
}

/** Like machines are one resource in the model. Taken by their starts, its steps always find a copy that is free. */
function timetableOf(solver, steps) {
  const timed = steps.map(({ choices, chosen, start, end }) => {
    const { machine } = choices[chosen.findIndex((isChosen) => solver.value(isChosen) === 1)];
    return { machine, copy: 0, start: solver.value(start), end: solver.value(end) };
  });
  const free = counts.map((count) => (count === Infinity ? null : Array(count).fill(0)));
  for (const step of timed.toSorted((a, b) => a.start - b.start)) {
    if (!free[step.machine]) continue;
    step.copy = free[step.machine].findIndex((time) => time <= step.start);
    free[step.machine][step.copy] = step.end;
  }
  return Object.fromEntries(["machine", "copy", "start"].map((key) => [key, timed.map((step) => step[key])]));
}

const routes = shop.routes.map((route, job) =>
  route.map((choices) => addStep(choices, shop.release?.[job] ?? 0)),
);
for (const route of routes)
  route.slice(1).forEach((step, before) => model.add(step.start.ge(route[before].end)));
counts.forEach((count, machine) => {
  if (count === 1) model.addNoOverlap(intervals[machine]);
  else if (count < Infinity)
    model.addCumulative(
      intervals[machine],
      intervals[machine].map(() => 1),
      count,
    );
});
const finishes = routes.map((route) => route.at(-1).end);
if (shop.goal === "makespan") {
  const makespan = model.newIntVar(0, horizon);
  model.addMaxEquality(makespan, finishes);
  model.minimize(makespan);
} else {
  model.minimize(LinearExpr.weightedSum(finishes.map(costOf), shop.importance ?? finishes.map(() => 1)));
}

const solver = new CpSolver();
const status = solver.statusName(
  await solver.solve(model, { maxTimeInSeconds: Number(seconds), numSearchWorkers: WORKERS }),
);
if (!["OPTIMAL", "FEASIBLE", "UNKNOWN"].includes(status)) throw new Error(`CP-SAT ended with ${status}.`);
const outcome =
  status === "UNKNOWN"
    ? null
    : { timetable: timetableOf(solver, routes.flat()), lowerBound: Math.round(solver.bestObjectiveBound()) };
// Its threads would keep the process alive.
process.stdout.write(`${JSON.stringify(outcome)}\n`, () => process.exit());
