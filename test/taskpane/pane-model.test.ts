// Random days in a workbook with one or two shops. A plain model says what the pane must know after each step.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { selectAddress } from "../../sandbox/page/controls";
import { shiftOf } from "../../sandbox/workbook/shift";
import { Workbook } from "../../sandbox/workbook/workbook";
import { sheetCache } from "../../src/excel/sheet-cache";
import { STAMP } from "../../src/grid/stamp";
import { changeOptions, saveMapping } from "../../src/taskpane/actions/choosing";
import { refresh } from "../../src/taskpane/actions/following";
import { showLastPlan } from "../../src/taskpane/actions/last-plan";
import { arrange } from "../../src/taskpane/actions/pins";
import { replan, tableOfPlan, tickKeys } from "../../src/taskpane/actions/replan";
import { hasUnsavedSettings } from "../../src/taskpane/actions/settings";
import { solveSelection } from "../../src/taskpane/actions/solving";
import { taskOf } from "../../src/taskpane/state/replanning";
import { rearranged } from "../../src/taskpane/state/result";
import { createStore } from "../../src/taskpane/state/store";
import { moveJob, togglePin } from "../../src/taskpane/state/what-if";
import { check } from "../property";
import { openInExcel } from "./excel-in-node";

vi.mock("../../src/workers/browser", async () => {
  const { solveInline } = await import("../solver/inline");
  return { solve: (shop, request) => solveInline(shop, { ...request, limit: { effort: 0.01 } }) };
});
// Other tests hold what a result sheet shows. Here it has only its stamp.
vi.mock("../../src/taskpane/actions/sheets", () => ({ resultSheet: async () => ({ name: "Plan" }) }));
vi.mock("../../src/excel/write", () => ({
  writeSheets: (_sheets, _onProgress, _onMissing, keep) =>
    Excel.run({}, async (context) => {
      const sheet = context.workbook.worksheets.add();
      sheet.getRange("A1").values = [[`${STAMP}3`]];
      await keep(sheet);
      sheet.activate();
      return [sheet.name];
    }),
}));

const START = Date.UTC(2099, 0, 5) / 1000;
/** Few, so that there are namesakes in a shop and across shops. */
const NAMES = ["Door", "Gate", "Desk", "Rail"];

/** The workbook and its pane, with the model of each hall beside them. A job is known here by its time on the saw. */
class Day {
  workbook = new Workbook("Hall A");
  halls = [];
  jobsMade = 0;

  async open() {
    openInExcel(this.workbook);
    await this.restart();
    await this.addHall(this.workbook.active, 0);
    return this;
  }

  async restart() {
    sheetCache.clear();
    this.store = createStore();
    await showLastPlan(this.store);
    await refresh(this.store);
  }

  newJob(name) {
    const number = ++this.jobsMade;
    return {
      Job: name,
      Saw: 10 + number,
      Mill: 5 + ((7 * number) % 11),
      Pack: 3 + (number % 4),
      Note: "Oak",
    };
  }

  async addHall(sheet, top) {
    const jobs = NAMES.slice(0, 3).map((name) => this.newJob(name));
    const hall = {
      sheet,
      top,
      left: 0,
      columns: ["Job", "Saw", "Mill", "Pack"],
      jobs,
      goal: "waiting",
      packs: true,
    };
    this.halls.push(hall);
    this.draw(hall);
    await this.click(hall);
    await this.choose(hall, {
      start: START,
      unit: (hall.unit = this.halls.length > 1 ? "hours" : "minutes"),
    });
  }

  draw({ sheet, top, left, columns, jobs }) {
    const cells = [columns, ...jobs.map((job) => columns.map((column) => job[column]))];
    this.workbook.write(sheet, { row: top, column: left }, cells);
    jobs.forEach(({ hidden }, index) =>
      this.workbook.hideRows(sheet, { row: top + 1 + index, rows: 1 }, hidden),
    );
  }

  /** Inserts or deletes a whole row, which moves the halls under it. */
  shiftRow(kind, sheet, row) {
    this.workbook.shift(sheet, shiftOf(kind, "row", { row, rows: 1, column: 0, columns: 1 }));
    for (const hall of this.halls)
      if (hall.sheet === sheet && hall.top >= row) hall.top += kind === "insert" ? 1 : -1;
  }

  async click({ sheet, top, left, jobs, columns }, drags = false) {
    const size = drags ? { rows: jobs.length + 1, columns: columns.length } : { rows: 1, columns: 1 };
    this.workbook.select(sheet, [{ row: top, column: left, ...size }]);
    await refresh(this.store);
  }

  async choose(hall, changes) {
    await this.click(hall);
    await changeOptions(this.store, changes);
  }

  /** As a planner who accepts the mapping screen. */
  async accept() {
    const { layout } = this.store.state.table.reading;
    if (layout.certainty === "guessed") await saveMapping(this.store, layout.mapping);
  }

  /** What has been planned must be the hall's open jobs, with a pinned one in its place. */
  expectPlanned(hall) {
    const { result, notice, lastPlans } = this.store.state;
    expect(notice?.tone, notice?.text).not.toBe("error");
    expect(lastPlans[0].report.solution).toBe(result.issued.solution);
    expectOpenJobs(hall, result.best);
    hall.planned = sawTimes(result.best.problem);
    if (hall.pinned && result.arrangement.pinned.size === 0) {
      // Only for a job that is gone, or that was last planned with other steps and may be its namesake.
      expect(notice.text).toMatch(/No longer pinned/);
      expect(!hall.planned.includes(hall.pinned.Saw) || hall.pinned.packs !== hall.packs).toBe(true);
      hall.pinned = undefined;
    }
    hall.packed = hall.packs;
    if (hall.pinned) hall.pinned.packs = hall.packs;
    if (hall.pinned) expect(hall.planned[result.arrangement.order[0]]).toBe(hall.pinned.Saw);
  }

  async expectAllWell() {
    await vi.waitFor(() => expect(hasUnsavedSettings()).toBe(false), { interval: 1 });
    const before = [...this.workbook.settings];
    for (const hall of this.halls) {
      await this.click(hall);
      const { table, result, lastPlans } = this.store.state;
      const { problem } = table.reading;
      expect(problem, JSON.stringify(table.reading.faults ?? table.reading.question)).toBeDefined();
      expect(table.shop.id).toBe((hall.id ??= table.shop.id));
      expect([problem.goal, problem.unit, problem.machines.includes("Pack")]).toEqual([
        hall.goal,
        hall.unit,
        hall.packs,
      ]);
      expect(result && sawTimes(result.best.problem)).toEqual(hall.planned);
      const pinned = [...(result?.arrangement.pinned ?? [])].map((job) => [
        hall.planned[job],
        result.arrangement.order.indexOf(job),
      ]);
      expect(pinned).toEqual(hall.pinned ? [[hall.pinned.Saw, 0]] : []);
      // What the next solve would plan.
      expectOpenJobs(hall, taskOf(problem, lastPlans.find(({ shop }) => shop === hall.id)?.report));
    }
    expect(new Set(this.halls.map(({ id }) => id)).size).toBe(this.halls.length);
    expect([...this.workbook.settings], "following writes nothing").toEqual(before);
  }
}

function sawTimes({ times, machines, ticksPerUnit }) {
  return times.map((row) => row[machines.indexOf("Saw")] / ticksPerUnit);
}

const openJobs = ({ jobs }) => jobs.filter(({ hidden, finished }) => !hidden && !finished);

/** Every open job is planned. A finished one is not, unless a warning names it, and is then open again. */
function expectOpenJobs(hall, { problem, warnings, solution }) {
  const planned = sawTimes(problem);
  const again = hall.jobs.filter(({ finished, Saw }) => finished && planned.includes(Saw));
  for (const { Saw } of again) expect(warnings.join()).toContain(`"${problem.jobs[planned.indexOf(Saw)]}"`);
  expect(planned.toSorted()).toEqual([...openJobs(hall), ...again].map(({ Saw }) => Saw).toSorted());
  if (solution) for (const job of again) job.finished = false;
}

const pick = (items, number) => items[number % items.length];
const canLose = (hall, job) => openJobs(hall).filter((other) => other !== job).length >= 2;

/** Each takes the day, one of its halls and a number to choose by. */
const STEPS = {
  "add a row"(day, hall, number) {
    // Right under the table, where no defined name grows by itself.
    day.shiftRow("insert", hall.sheet, hall.top + hall.jobs.length + 1);
    hall.jobs.push(day.newJob(pick(NAMES, number)));
    day.draw(hall);
  },
  "delete a row"(day, hall, number) {
    const index = number % hall.jobs.length;
    if (!canLose(hall, hall.jobs[index])) return;
    hall.jobs.splice(index, 1);
    day.shiftRow("delete", hall.sheet, hall.top + 1 + index);
  },
  "hide or show a row"(day, hall, number) {
    const job = pick(hall.jobs, number);
    if (canLose(hall, job)) job.hidden = !job.hidden;
    day.draw(hall);
  },
  sort(day, hall, number) {
    hall.jobs.sort((a, b) => (number % 2 ? b.Saw - a.Saw : a.Mill - b.Mill));
    day.draw(hall);
  },
  "put rows above"(day, hall, number) {
    for (let count = 0; count <= number; count++) day.shiftRow("insert", hall.sheet, hall.top);
  },
  "put a column in front"(day, { sheet }) {
    day.workbook.shift(sheet, shiftOf("insert", "column", { row: 0, rows: 1, column: 0, columns: 1 }));
    for (const hall of day.halls) if (hall.sheet === sheet) hall.left++;
  },
  "add or move a column"(day, hall, number) {
    hall.columns = hall.columns.filter((column) => column !== "Note").toSpliced(1 + (number % 4), 0, "Note");
    day.draw(hall);
  },
  async "delete all rows, paste them again and solve"(day, hall) {
    const { sheet, top, jobs } = hall;
    for (const kind of ["delete", "insert"])
      day.workbook.shift(
        sheet,
        shiftOf(kind, "row", { row: top, rows: jobs.length + 1, column: 0, columns: 1 }),
      );
    day.draw(hall);
    await STEPS.solve(day, hall, 0);
  },
  "rename the sheet": (day, { sheet }) =>
    day.workbook.renameSheet(sheet, `${sheet.name.slice(0, 6)} ${day.jobsMade++}`),
  async "add a second table"(day, hall, number) {
    if (day.halls.length > 1) return;
    if (number % 2) await day.addHall(day.workbook.addSheet("Hall B"), 0);
    else await day.addHall(hall.sheet, hall.top + hall.jobs.length + 6);
  },
  "choose a goal": (day, hall, number) =>
    day.choose(hall, { goal: (hall.goal = pick(["waiting", "makespan"], number)) }),
  async "leave out a column"(day, hall) {
    hall.packs = false;
    await day.choose(hall, { ignore: ["Pack"] });
  },
  async solve(day, hall, number) {
    await day.click(hall, number % 2 === 1);
    await day.accept();
    await solveSelection(day.store);
    day.expectPlanned(hall);
  },
  async "tick and replan"(day, hall, number) {
    if (!hall.planned) await STEPS.solve(day, hall, number);
    await day.click(hall);
    await day.accept();
    const last = day.store.state.lastPlans.find(({ shop }) => shop === day.store.state.table.shop.id);
    // From the last result sheet, so that the table has to be found again.
    const sheet = day.store.state.result.written?.sheet;
    if (sheet) selectAddress(day.workbook, `${sheet}!A1`);
    await refresh(day.store);
    const { problem } = await tableOfPlan(day.store, last, (shop) => shop);
    const job = pick(openJobs(hall), number);
    const ticks = new Map();
    if (canLose(hall, job)) {
      job.finished = true;
      ticks.set(tickKeys(problem)[sawTimes(problem).indexOf(job.Saw)], { done: problem.machines.length });
    }
    await replan(day.store, last, { start: START, ticks, outages: [], freezeHours: 0 });
    day.expectPlanned(hall);
  },
  async "pin a job to the front"(day, hall, number) {
    await day.click(hall);
    const { result } = day.store.state;
    if (!result || hall.pinned) return;
    const [{ problem }, job] = [result.best, number % hall.planned.length];
    arrange(
      day.store,
      rearranged(result, togglePin(problem, moveJob(problem, result.arrangement, job, 0), job)),
    );
    hall.pinned = { Saw: hall.planned[job], packs: hall.packed };
  },
  restart: (day) => day.restart(),
};

const commands = Object.entries(STEPS).map(([name, step]) =>
  fc.tuple(fc.nat(1), fc.nat(7)).map(([hall, number]) => ({
    check: () => true,
    async run(_, day) {
      await step(day, pick(day.halls, hall), number);
      await day.expectAllWell();
    },
    toString: () => `${name} (hall ${hall}, ${number})`,
  })),
);

test("no job, choice or pin is lost or passes between shops, whatever is done to their tables", async () => {
  await check(
    fc.asyncProperty(fc.commands(commands, { maxCommands: 30, size: "max" }), async (steps) => {
      const day = await new Day().open();
      await day.expectAllWell();
      await fc.asyncModelRun(() => ({ model: day.halls, real: day }), steps);
    }),
    { seed: 2201, numRuns: 15 },
  );
});
