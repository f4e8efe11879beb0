// Finds things on a result sheet by their labels, as a person would, and compares them with the checker.
import { expect } from "vitest";
import { clockTime, toSerial } from "../../src/shop/calendar";
import { simulate, valuesOf } from "../checker";

/** The value beside a label in the first column. */
export function beside(values, label, offset = 1) {
  return values.find((row) => row[0] === label)?.[offset];
}

export function headerRow(values) {
  return values.findIndex((row) => row[0] === "Job");
}

/** The column with this header, looking from where the last group of that name begins. */
export function columnOf(values, header, group?) {
  const row = headerRow(values);
  return values[row].indexOf(header, group === undefined ? 0 : values[row - 1].lastIndexOf(group));
}

export function column(values, jobs, header, group?) {
  const [row, index] = [headerRow(values) + 1, columnOf(values, header, group)];
  return values.slice(row, row + jobs).map((cells) => cells[index]);
}

export function ticksPerCell(problem) {
  return problem.ticksPerUnit * (problem.writtenAsDurations ? 86_400 : 1);
}

/** With a start date, a plan of four hours or more has the machines' spans in hours. */
function cellsPerSpan(problem, makespan) {
  const ticksPerHour = problem.ticksPerUnit * { seconds: 3600, minutes: 60 }[problem.unit];
  return problem.calendar && makespan >= 4 * ticksPerHour ? ticksPerHour / ticksPerCell(problem) : 1;
}

/** Expects every figure of the sheet to be what the checker makes of this problem and order. */
export function expectToAgree(values, problem, order) {
  const ticks = (cell) =>
    typeof cell === "number" ? Math.round(cell * ticksPerCell(problem) * 100) / 100 + 0 : cell || null;
  const read = (header, group?) => column(values, order.length, header, group).map(ticks);
  const { ends, finishes } = simulate(problem, order);
  const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
  const makespan = Math.max(...finishes);

  expect(values.flat().filter((cell) => cell?.error || /^(#[A-Z]|Err:)/.test(cell))).toEqual([]);
  expect(column(values, order.length, "Job")).toEqual(order.map((job) => problem.jobs[job]));
  expect(read("Finished")).toEqual(finishes);
  expect(read("In queues")).toEqual(
    order.map((job, place) => finishes[place] - (problem.release?.[job] ?? 0) - total(problem.times[job])),
  );
  const machinesHeader = values.findIndex((row) => row[0] === "Machine");
  problem.machines.forEach((name, machine) => {
    expect(read("End", name)).toEqual(ends.map((row) => row[machine]));
    expect(read("Start", name)).toEqual(
      order.map((job, place) => ends[place][machine] && ends[place][machine] - problem.times[job][machine]),
    );
    const run = order.filter((job) => problem.times[job][machine] > 0);
    const { times, family } = problem.changeovers ?? {};
    const changing = times
      ? total(run.slice(1).map((job, i) => times[machine][family[run[i]]][family[job]]))
      : 0;
    const busy = total(run.map((job) => problem.times[job][machine]));
    const idle = Math.max(0, makespan - busy - changing - (problem.freeFrom?.[machine] ?? 0));
    const [label, ...spans] = values[machinesHeader + 1 + machine].slice(0, 3);
    expect([label, ...spans.map((span) => ticks(span * cellsPerSpan(problem, makespan)))]).toEqual([
      name,
      busy,
      idle,
    ]);
  });

  if (problem.calendar) {
    expect(column(values, order.length, "Finished on")).toEqual(
      finishes.map((finish) => expect.closeTo(toSerial(clockTime(problem, finish, "end")), 7)),
    );
  }

  const plain = valuesOf({ ...problem, importance: undefined }, order);
  expect(ticks(beside(values, "Total waiting time"))).toBe(plain.waiting);
  expect(ticks(beside(values, "Makespan"))).toBe(makespan);
  if (problem.due) {
    const late = order.map((job, place) =>
      problem.due[job] === null ? null : Math.max(0, finishes[place] - problem.due[job]),
    );
    expect(read("Late by")).toEqual(late);
    const mark = problem.calendar ? columnOf(values, "Late") : columnOf(values, "Late by") + 1;
    const isMarked = (cell) => (problem.calendar ? cell > 0 : cell === "▲ Late");
    expect(order.map((_, place) => isMarked(values[headerRow(values) + 1 + place][mark]))).toEqual(
      late.map((by) => by > 0),
    );
    expect(ticks(beside(values, "Total lateness"))).toBe(plain.lateness);
  }
  if (problem.importance) {
    const [label, goal] =
      problem.goal === "lateness" ? ["Total lateness", "lateness"] : ["Total waiting time", "waiting"];
    expect(ticks(beside(values, `${label} × importance`))).toBe(
      valuesOf(problem, order)[goal] / (problem.importanceScale ?? 1),
    );
  }
}

/** One change to each kind of input that the problem has: the cell, what is typed, and the problem after it. */
export function editsOf(values, problem, order) {
  const first = headerRow(values) + 1;
  const place = order.length >> 1;
  const job = order[place];
  const edits = [];
  const edit = (row, column, input, change) => {
    // Not structuredClone, which would keep identical jobs as one array.
    const changed = JSON.parse(JSON.stringify(problem));
    change(changed);
    edits.push({ row, column, input, changed });
  };
  const cell = (ticks) => ticks / ticksPerCell(problem);

  problem.times[job].forEach((time, machine) => {
    const column = columnOf(values, problem.machines[machine], "Your times");
    edit(first + place, column, cell(time + 7), (p) => (p.times[job][machine] += 7));
    if (time > 0 && problem.times[job].filter(Boolean).length > 1) {
      edit(first + place, column, "", (p) => (p.times[job][machine] = 0));
    }
  });
  if (problem.due) {
    const due = problem.due[job] === null ? 0 : null;
    edit(first + place, columnOf(values, "Due"), due ?? "", (p) => (p.due[job] = due));
  }
  if (problem.release) {
    edit(
      first + place,
      columnOf(values, "Release"),
      cell(problem.release[job] + 50),
      (p) => (p.release[job] += 50),
    );
  }
  if (problem.importance) {
    const typed = (problem.importance[job] + 1) / (problem.importanceScale ?? 1);
    edit(first + place, columnOf(values, "Importance"), typed, (p) => p.importance[job]++);
  }
  if (problem.freeFrom) {
    const row = values.findIndex((cells) => cells[0] === "Machine");
    edit(
      row + 1,
      values[row].indexOf("Free from"),
      cell(problem.freeFrom[0] + 9) / cellsPerSpan(problem, Math.max(...simulate(problem, order).finishes)),
      (p) => (p.freeFrom[0] += 9),
    );
  }
  if (problem.changeovers) {
    const { families, family, times } = problem.changeovers;
    const other = (family[job] + 1) % families.length;
    edit(
      first + place,
      columnOf(values, "Family"),
      `'${families[other]}`,
      (p) => (p.changeovers.family[job] = other),
    );
    const row = values.findIndex((cells) => cells[1] === "Number");
    edit(row + 1, 3, cell(times[0][0][1] + 11), (p) => {
      times.forEach(
        (table, machine) => String(table) === String(times[0]) && (p.changeovers.times[machine][0][1] += 11),
      );
    });
  }
  return edits;
}
