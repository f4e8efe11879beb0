import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clockTime } from "../../src/shop/calendar";
import { formatMoment } from "../../src/shop/calendar-text";
import { isWorkshop } from "../../src/shop/problem";
import { parseOptions } from "../../src/shop/options-text";
import { workBefore } from "../../src/shop/time-off";
import { check } from "../property";
import { isWorked } from "../shop/minutes";
import { asArgument, badCells, faultsOf, gridOf, problemOf, questionOf, read } from "./tables";

const JOBS = "Job,Saw,Lathe // Pump,1,6 // Axle,4,3 // Hub,2,1";
/** The list's header is in row 6. */
const below = (list) => `${JOBS} //  // ${list}`;
const options = (typed) => parseOptions(Object.entries(typed));
/** 4 January 2027 is a Monday. */
const DAYS = options({ start: "2027-01-04 08:00", shifts: "08:00-16:00", unit: "hours" });

/** By machine and copy, in the table's unit: "3-5 8-9", with "; 0+40" for a repeat. */
function timeOffIn({ timeOff, ticksPerUnit }) {
  const units = (ticks) => ticks / ticksPerUnit;
  const words = ({ pauses, repeat }) =>
    pauses.map(({ from, to }) => `${units(from)}-${units(to)}`).join(" ") +
    (repeat ? `; ${units(repeat.from)}+${units(repeat.every)}` : "");
  return timeOff?.map((copies) => copies.map((off) => off && words(off)));
}

describe("a list is found", () => {
  const LISTS = "Machine,Count // Lathe,2 //  // Machine,Down from,Down to // Saw,0,2 // Lathe 2,3,5.5";
  const BESIDE = `Job,Saw,Lathe,,Machine,Count,,Machine,Down from,Down to
    Pump,1,6,,Lathe,2,,Saw,0,2
    Axle,4,3,,,,,Lathe 2,3,5.5
    Hub,2,1`;

  test.each([
    ["below the jobs", below(LISTS)],
    ["above them", `${LISTS} //  // ${JOBS}`],
    ["beside them", BESIDE],
    ["in a function's argument", asArgument(BESIDE)],
    ["after a click in the list", gridOf(BESIDE, { around: { row: 1, column: 5 } })],
    ["outside the selection", gridOf(BESIDE, { selected: [{ row: 0, column: 0, rows: 4, columns: 3 }] })],
    ["with no row between two lists", below(LISTS.replace("//  //", "//"))],
    ["across an empty row and a title", below(LISTS.replace("Saw,0,2", "Saw,0,2 //  // February"))],
    ["as one list", below("Machine,Count,Down from,Down to // Saw,,,2 // Lathe,2 // lathe #2,,3,5.5")],
    [
      "by its title",
      below(
        "Resource,Qty // LATHE,2 //  // Downtime // Machine,From,To,Reason // Saw,0,2,Blade // Lathe 2,3,5.5,Oil",
      ),
    ],
    [
      "with other columns",
      below(
        "Machine no.,Work centre,Machines,Power // 7,Lathe,2,11 //  // Machine,down_from,DownTo,Duration // Saw,0,2,2 // Lathe 2,3,5.5,2.5",
      ),
    ],
    [
      "in German",
      below(
        "Maschine,Anzahl // Lathe,2 //  // Maschine,Stillstand von,Stillstand bis // Saw,0,2 // Lathe 2,3,5.5",
      ),
    ],
  ])("%s", (_, table) => {
    const problem = problemOf(table);
    expect(problem).toMatchObject({
      jobs: ["Pump", "Axle", "Hub"],
      machines: ["Saw", "Lathe"],
      counts: [1, 2],
    });
    expect(timeOffIn(problem)).toEqual([["0-2"], [null, "3-5.5"]]);
    expect(problem.notes).not.toMatch(/Left out/);
  });

  test("in rows that a filter on the jobs hides", () => {
    expect(problemOf(gridOf(BESIDE, { hiddenRows: [1] }))).toMatchObject({
      jobs: ["Axle", "Hub"],
      counts: [1, 2],
    });
  });

  test("on other sheets, whose cells a fault names", () => {
    const lists = (count) => ({
      machineLists: [
        gridOf(`Machine,Count // Lathe,${count}`, { sheet: "Plant" }),
        gridOf("Machine,Start,End // Saw,1,2", { sheet: "Maintenance" }),
      ],
    });
    const problem = problemOf(JOBS, { machineLists: "Plant, Maintenance" }, lists("any"));
    expect([problem.counts, timeOffIn(problem)]).toEqual([
      [1, Infinity],
      [["1-2"], [null]],
    ]);
    expect(JSON.stringify(faultsOf(JOBS, { machineLists: "Plant" }, lists("two")))).toContain(
      "Plant!B2 is not a count",
    );
    expect(
      JSON.stringify(faultsOf(JOBS, { machineLists: "Plant" }, { machineLists: [gridOf(JOBS)] })),
    ).toContain("No list about machines");
  });

  test("but a table with a row for each machine is not one, nor is one of steps with a count", () => {
    const turned = problemOf("Machine,Pump,Axle,Free from // Saw,1,4,0 // Lathe,6,3,9");
    expect(turned).toMatchObject({ jobs: ["Pump", "Axle"], freeFrom: [0, 9] });
    expect(problemOf("Job,Machine,Time,Qty // Pump,Saw,1,5 // Pump,Lathe,6,5 // Axle,Saw,4,2").jobs).toEqual([
      "Pump",
      "Axle",
    ]);
  });

  test("nor is a table of times on a sheet called Maintenance", () => {
    const onSheet = (table) => problemOf(gridOf(table, { sheet: "Maintenance" })).jobs;
    expect(onSheet("Machine,A,B,C // Saw,1,4,2 // Lathe,6,3,1")).toEqual(["A", "B", "C"]);
    expect(
      onSheet("Product,Machine,Time,Start,End // Pump,Saw,1,, // Pump,Lathe,6,, // Hub,Saw,2,,"),
    ).toEqual(["Pump", "Hub"]);
  });

  test("above the jobs, though it has more numbers than they have", () => {
    const plant = "Machine,Count,Power,Built,Width // Saw,1,4,1998,300 // Lathe,2,11,2011,420";
    expect(problemOf(`${plant} //  // ${JOBS}`)).toMatchObject({
      jobs: ["Pump", "Axle", "Hub"],
      counts: [1, 2],
    });
  });

  test("and is never solved as a table of times", () => {
    expect(JSON.stringify(read("Machine,Count // Saw,1 // Lathe,2"))).toContain(
      "This is a list about machines",
    );
  });

  test("or else dates by machine get a warning", () => {
    const problem = problemOf(below("Machine,From,To // Saw,2027-01-05,2027-01-06"), DAYS);
    expect([isWorkshop(problem), problem.notes]).toEqual([
      false,
      expect.stringContaining('Head them "Down from"'),
    ]);
  });
});

describe("a line stays a line", () => {
  test.each([
    [
      "counts of 1 and a Free from",
      "Machine,Count,Free from // Saw,1, // Lathe,,2027-01-05",
      { freeFrom: [0, 8] },
    ],
    ["the shop's own hours", "Machine,Shifts,Working days // Saw,8-12; 12-16,Mon-Fri", {}],
    [
      "downtime that is past, or at night",
      "Machine,Down from,Down to // Saw,2026-12-01,2026-12-02 // Saw,2027-01-04 17:00,2027-01-05 08:00",
      {},
    ],
  ])("with %s", (_, list, expected) => {
    const problem = problemOf(below(list), DAYS);
    expect(isWorkshop(problem)).toBe(false);
    expect(problem).toMatchObject(expected);
  });

  test.each([
    [
      "the same hours for all",
      "Machine,Shifts // Saw,Mon 8-10; Tue 6-14 // Lathe,Mon 8-10; Tue 6-14",
      "2027-01-05 13:00",
    ],
    [
      "overtime for all",
      "Machine,Extra from,Extra to // ,2027-01-04 16:00,2027-01-04 18:00",
      "2027-01-04 17:00",
    ],
    [
      "overtime with no column of machines",
      "Extra from,Extra to // 2027-01-05 06:00,2027-01-05 09:00",
      "2027-01-05 07:00",
    ],
    [
      "the same overtime for each",
      "Machine,Extra from,Extra to // Saw,2027-01-04 20:00,2027-01-04 22:00 // Lathe,2027-01-04 20:00,2027-01-04 22:00",
      "2027-01-04 21:00",
    ],
  ])("with %s, which move its clock", (_, list, ninthHour) => {
    const problem = problemOf(below(list), DAYS);
    expect(isWorkshop(problem)).toBe(false);
    expect(formatMoment(clockTime(problem, 9 * problem.ticksPerUnit, "end"))).toBe(ninthHour);
  });

  test("unless jobs may overtake", () => {
    const problem = problemOf(JOBS, { overtaking: "yes", skips: "wait" });
    expect(problem).toMatchObject({
      counts: [1, 1],
      routes: [[[{ machine: 0, time: 1 }], [{ machine: 1, time: 6 }]], {}, {}],
    });
    expect(problem.notes).toMatch(/workshop/);
  });
});

describe("time off, in hours of the plan's clock", () => {
  test.each([
    [
      "a longer day for one machine",
      "Machine,Shifts // Lathe,08:00-18:00",
      [["8-10 18-20 28-30 38-40 48-50; 0+50"], [null]],
    ],
    ["fewer days", "Machine,Working days // Saw,Mon-Thu", [["32-40; 0+40"], [null]]],
    ["a day that only its shifts name", "Machine,Shifts // Lathe,8-16; Sat 8-12", [["40-44; 0+44"], [null]]],
    [
      "one of two like machines",
      "Machine,Count,Shifts,Free from // Lathe,2,, // Lathe 2,,,3 // Lathe 1,,Mon-Thu 8-16,",
      [[null], ["32-40; 0+40", "0-3"]],
    ],
    [
      "a whole day down, on all like machines",
      "Machine,Count,Down from,Down to // Lathe,2,2027-01-05,2027-01-05",
      [[null], ["8-16", "8-16"]],
    ],
    ["down until Thursday noon", "Machine,Down from,Down to // Saw,,2027-01-07 12:00", [["0-28"], [null]]],
    ["down at a time on the first day", "Machine,Down from,Down to // Saw,09:15,10:00", [["1.25-2"], [null]]],
    ["dates as a function sees them", "Machine,Down from,Down to // Saw,46392.5,46393", [["12-24"], [null]]],
    ["down for minutes", "Machine,Down from,Down to // Saw,30 min,45 min", [["0.5-0.75"], [null]]],
    [
      "another's overtime",
      "Machine,Extra from,Extra to // Lathe,2027-01-04 15:00,2027-01-04 19:00",
      [["8-11"], [null]],
    ],
    ["another's Saturday", "Machine,Extra from,Extra to // Lathe,2027-01-09,2027-01-09", [["40-48"], [null]]],
  ])("%s", (_, list, expected) => expect(timeOffIn(problemOf(below(list), DAYS))).toEqual(expected));

  test("a date means the machine's own working day", () => {
    const list = "Machine,Shifts,Working days,Down from,Down to // Saw,22-6,Mon-Tue,2027-01-05,2027-01-05";
    const problem = problemOf(below(list), DAYS);
    // The week has five days and two nights of eight hours. The saw works Monday's night, into Tuesday.
    const worked = [8, 16, 56, 112].map((hours) => workBefore(problem.timeOff[0][0], hours));
    expect([problem.ticksPerUnit, worked]).toEqual([1, [0, 8, 8, 24]]);
  });

  test("a due date counts every hour in which some machine works", () => {
    const table = "Job,Saw,Lathe,Due // Pump,1,6,2027-01-05 //  // Machine,Shifts // Lathe,06:00-22:00";
    expect(problemOf(table, DAYS).due).toEqual([14 + 16]);
  });

  test("is in whole ticks that agree with a count of every minute", () => {
    const clock = (minutes) => `${Math.floor(minutes / 60) % 24}:${String(minutes % 60).padStart(2, "0")}`;
    const MONDAY = 20_822 * 1440;
    const moment = (minutes) => formatMoment((MONDAY + minutes) * 60);
    const stretch = (latest, longest) =>
      fc
        .tuple(fc.nat(latest), fc.integer({ min: 1, max: longest }))
        .map(([from, length]) => [from, from + length]);
    const seconds = ([from, to], origin = 0) => ({ from: (origin + from) * 60, to: (origin + to) * 60 });
    const cases = fc.tuple(
      fc.nat(3000),
      stretch(1439, 1439),
      stretch(1439, 1439),
      stretch(9000, 900),
      stretch(9000, 3000),
      fc.constantFrom("minutes", "hours", "days"),
    );
    const property = fc.property(cases, ([start, shop, lathe, extra, down, unit]) => {
      const lists = `Machine,Shifts,Working days,Extra from,Extra to,Down from,Down to
        Lathe,${lathe.map(clock).join("-")},Tue-Sat,${extra.map(moment)}
        Saw,,,,,${down.map(moment)}`;
      const problem = problemOf(
        below(lists),
        options({ start: moment(start), shifts: shop.map(clock).join("-"), unit }),
      );
      const weeks = [
        { shifts: [seconds(shop)], workingDays: [true, true, true, true, true, false, false] },
        {
          shifts: [seconds(lathe)],
          workingDays: [false, true, true, true, true, true, false],
          overtime: [seconds(extra, MONDAY)],
        },
      ];
      const minutesPerUnit = { minutes: 1, hours: 60, days: shop[1] - shop[0] }[unit];
      let [time, worked] = [0, [0, 0]];
      for (let minute = start; minute < 24 * 1440; minute++) {
        const [sawOn, latheOn] = weeks.map((week) => isWorked(week, MONDAY + minute));
        if (!sawOn && !latheOn) continue;
        time++;
        worked = [
          worked[0] + Number(sawOn && !(minute >= down[0] && minute < down[1])),
          worked[1] + Number(latheOn),
        ];
        const ticks = (minutes) => (minutes * problem.ticksPerUnit) / minutesPerUnit;
        if (
          worked.some(
            (work, machine) =>
              Math.abs(workBefore(problem.timeOff[machine][0], ticks(time)) - ticks(work)) > 1e-6,
          )
        )
          return false;
      }
      return problem.timeOff
        .flat()
        .every((off) =>
          (off?.pauses ?? []).every(({ from, to }) => Number.isInteger(from) && Number.isInteger(to)),
        );
    });
    check(property, { seed: 4, numRuns: 25 });
  });
});

describe("is refused, with its cell", () => {
  test.each([
    ["Machine,Count // Lahte,2", "A7", /"Lahte".*not a machine.*Did you mean "Lathe"/],
    ["Machine,Count // ,2", "A7", /names no machine/],
    ["Machine,Down from,Down to // Lathe 2,1,2", "A7", /there is only 1 of "Lathe"/],
    ["Machine,Count,Down from,Down to // Lathe,any // Lathe 2,,1,2", "A8", /any number/],
    ...["0", "-1", "1.5", "two", "#N/A"].map((count) => [
      `Machine,Count // Lathe,${count}`,
      "B7",
      /not a count/,
    ]),
    ["Machine,Count // Lathe,1000000000", "B7", /more than 500 machines/],
    ["Machine,Count // Lathe,2 // Lathe,3", "B8", /says otherwise/],
    ["Machine,Count // Lathe,2 // Lathe 2,3", "B8", /single machine/],
    ["Machine,Shifts // Lathe,8-12 // Lathe,8-13", "B8", /says otherwise/],
    ["Machine,Shifts // Lathe,mornings", "B7", /Enter shifts/],
    ["Machine,Working days // Lathe,never", "B7", /Enter the days/],
    ["Machine,Shifts,Working days // Lathe,Sat 8-12,Mon-Fri", "C7", /"Lathe" never works/],
    ["Machine,Down from // Lathe,3", "B6", /needs both/],
    ["Machine,Down from,Down to // Lathe,3,", "C7", /is empty/],
    ["Machine,Down from,Down to // Lathe,soon,3", "B7", /neither a time nor a date/],
    ["Machine,Down from,Down to // Lathe,5,3", "C7", /before it begins/],
    ["Machine,Down from,Down to // Lathe,2027-01-10,2027-01-09", "C7", /before it begins/],
    ["Machine,Down from,Down to // Lathe,2027-01-10,9999-12-31", "C7", /10 years/],
    ["Machine,Extra from,Extra to // Lathe,2027-01-09 12:00,2027-01-09 08:00", "C7", /before it begins/],
    ["Machine,Extra from,Extra to // Lathe,2027-01-09 12:00,18:00", "C7", /Enter a date/],
  ])("%s", (list, cell, words) => {
    expect(badCells(below(list), DAYS)).toEqual([cell]);
    expect(faultsOf(below(list), DAYS)[0].message).toMatch(words);
  });

  test("but not a machine that is ignored, or one without work in a list of the whole shop's", () => {
    expect(problemOf(below("Machine,Count // Lathe,2 // Saw,3"), { ignore: ["Lathe"] }).counts).toEqual([3]);
    const shop = (name) =>
      below(`Machine,Count // Kiln, // Saw,3 // Lathe, //  // Machine,Down from,Down to // ${name},1,2`);
    expect(problemOf(shop("Kiln"))).toMatchObject({
      counts: [3, 1],
      notes: expect.stringContaining('"Kiln" was left out'),
    });
    expect(badCells(shop("Klin"))).toEqual(["A12"]);
  });

  test("as is a shop that never works, without a cell", () => {
    expect(
      faultsOf(JOBS, { ...DAYS, ...options({ shifts: "Sat 8-12", "working days": "Mon-Fri" }) })[0].message,
    ).toMatch(/never works/);
  });
});

test("without a start, hours get a warning and dates of downtime a question", () => {
  expect(problemOf(below("Machine,Shifts // Lathe,8-12")).notes).toMatch(/Working hours were not used/);
  expect(questionOf(below("Machine,Down from,Down to // Saw,2027-01-05,2027-01-06")).option).toBe("start");
});

describe("the pane's settings", () => {
  const set = (...machineSettings) => ({ machineSettings });

  test("replace a list's count and hours, and add to its downtime", () => {
    const list = "Machine,Count,Shifts,Down from,Down to // Lathe,3,8-12,1,2";
    const lathe = { machine: "Lathe", count: "2", shifts: "8-16" };
    const second = { machine: "Lathe 2", downtime: [{ from: "2027-01-05", to: "2027-01-05 12:00" }] };
    const all = { machine: "", overtime: [{ from: "2027-01-04 16:00", to: "2027-01-04 17:00" }] };
    const problem = problemOf(below(list), DAYS, set(lathe, second, all));
    expect([problem.counts, timeOffIn(problem)]).toEqual([
      [1, 2],
      [[null], ["1-2", "1-2 9-13"]],
    ]);
  });

  test("for another table's machines change nothing", () => {
    const problem = problemOf(
      JOBS,
      {},
      set({ machine: "Kiln", count: "2" }, { machine: "Saw 2", downtime: [{ from: "1", to: "2" }] }),
    );
    expect([isWorkshop(problem), problem.notes]).toEqual([
      false,
      expect.stringMatching(/"Kiln" does not apply/),
    ]);
  });

  test.each([
    [{ count: "0" }, '"How many"'],
    [{ shifts: "late" }, '"Its shifts"'],
    [{ downtime: [{ from: "soon", to: "3" }] }, "the start of a downtime"],
    [{ downtime: [{ from: "01/02/2027", to: "2027-03-01" }] }, "the start of a downtime"],
    [{ overtime: [{ from: "2027-01-09 12:00", to: "" }] }, "the end of an overtime"],
    [{ overtime: [{ from: "01/02/2027 12:00", to: "2027-03-01" }] }, "the start of an overtime"],
  ])("are refused by name, as they have no cell: %j", (setting, field) => {
    const faults = faultsOf(JOBS, DAYS, set({ machine: "Saw", ...setting }));
    expect(faults.map(({ address, message }) => [address, message])).toEqual([
      [undefined, expect.stringContaining(`${field} for "Saw"`)],
    ]);
  });
});
