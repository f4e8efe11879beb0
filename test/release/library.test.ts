// The released library: its two exports, its options, and its refusals.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { consumer } from "../library/consumer";
import { words } from "./fixtures";
import { CASES, ELSEWHERE } from "./workshop-cases";

/** What an async function gives in a program that has the package. It is sent as text, so it sees only its arguments. */
function inProgram(task, argument = null) {
  const program = `import * as flowshop from "flowshop";
    console.log(JSON.stringify(await (${task})(flowshop, ${JSON.stringify(argument)})));`;
  const options = { cwd: consumer().folder, encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", program], options));
}

const rowsOf = (text) =>
  text.split(" / ").map((line) => line.split(/,(?! )/).map((cell) => cell.replaceAll('"', "")));

/** --jobs-in is jobsIn, and a file is its rows. */
function optionsOf(flags) {
  const given = words(flags);
  const camelCase = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const valueOf = (text) => (text in ELSEWHERE ? rowsOf(ELSEWHERE[text]) : text);
  return Object.fromEntries(
    given.flatMap((word, i) => (i % 2 ? [] : [[camelCase(word), valueOf(given[i + 1])]])),
  );
}

test("solve takes the command's options, and gives its JSON", () => {
  const calls = CASES.map(([flags, jobs]) => [rowsOf(jobs), optionsOf(flags)]);
  const results = inProgram(({ solve }, calls) => Promise.all(calls.map((call) => solve(...call))), calls);
  CASES.forEach(([flags, , expected], index) => expect(results[index], flags).toMatchObject(expected));
});

test("it takes numbers, empty cells and arrays, tells its progress, and has a plan even when it is stopped", () => {
  const [result, last, stopped] = inProgram(async ({ solve }) => {
    const rows = [
      ["Job", "Saw", "Mill", "Drill"],
      ["Gear", 4, 2, 9],
      ["Pump", 1, 5, null],
    ];
    const told = [];
    const options = { goal: "makespan", ignore: ["Drill"], seconds: 60, threads: 1 };
    const result = await solve(rows, { ...options, onProgress: (progress) => told.push(progress) });
    const stopper = new AbortController();
    return [
      result,
      told.at(-1),
      await solve(rows, { signal: stopper.signal, onProgress: () => stopper.abort() }),
    ];
  });
  expect(result).toMatchObject({ order: ["Pump", "Gear"], value: 1 + 5 + 2, status: "optimal" });
  expect(last).toMatchObject({ status: expect.any(String), value: 8, lowerBound: expect.any(Number) });
  expect(stopped.order.sort()).toEqual(["Gear", "Pump"]);
});

test("bad input is an InputError with the cells at fault", () => {
  const refusals = inProgram(
    ({ solve, InputError }, calls) =>
      Promise.all(
        calls.map((call) => solve(...call).catch((error) => [error instanceof InputError, error.cells])),
      ),
    [
      [rowsOf("Job,Saw,Mill / Pump,1,6 / Axle,4,3 / Hub,2,-1")],
      [
        rowsOf("Job,Saw,Family / Pump,1,Steel / Hub,2,Brass"),
        { changeovers: rowsOf("Saw,Steel,Brass / Steel,0,-1 / Brass,9,0") },
      ],
      [rowsOf("Job,Saw / Pump,1"), { goal: "none" }],
    ],
  );
  expect(refusals).toEqual([
    [true, ["C4"]],
    [true, ["changeovers!C2"]],
    [true, []],
  ]);
});
