import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PAPER_CSV } from "../cli/command";
import { consumer, LONGER } from "./consumer";

const run = (cwd, program) =>
  execFileSync(process.execPath, ["--input-type=module", "-e", program], { cwd, encoding: "utf8" }).trim();
const example = /```js\n(.*?)```/s.exec(readFileSync("docs/library.md", "utf8").replaceAll("\r", ""))[1];

test("the manual's example prints what it says", () => {
  expect(run(consumer().folder, example)).toBe(example.split("// ").at(-1).trim());
});

test("the package has two exports, and solve gives the command's JSON", async () => {
  const { folder, solve } = consumer({ "jobs.csv": PAPER_CSV });
  const rows = PAPER_CSV.split("\n").map((line) => line.split(","));
  const program = `import * as flowshop from "flowshop";
    console.log(JSON.stringify([Object.keys(flowshop), await flowshop.solve(${JSON.stringify(rows)})]));`;
  expect(JSON.parse(run(folder, program))).toEqual([["InputError", "solve"], await solve("jobs.csv")]);
});

test("every worker is ended with its solve", () => {
  const program = `import { Worker } from "node:worker_threads";
    import { solve } from "flowshop";
    const [started, ended] = [new Set(), new Set()];
    process.on("worker", (worker) => started.add(worker));
    const { terminate } = Worker.prototype;
    Worker.prototype.terminate = function () { return ended.add(this), terminate.call(this); };
    const results = await Promise.all([1, 2].map((effort) => solve(${JSON.stringify(LONGER)}, { effort })));
    console.log(JSON.stringify([results.map(({ value, notes }) => [value, notes]), started.size, ended.size]));`;
  expect(JSON.parse(run(consumer().folder, program))).toEqual([
    [
      [816, []],
      [816, []],
    ],
    2,
    2,
  ]);
});

test("the types take the example, and refuse a goal that there is not", () => {
  const { folder } = consumer({
    "main.ts": `${example}\nvalue.toFixed();\nawait solve(rows, { goal: "fast" });`,
  });
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipDefaultLibCheck: true };
  const program = ts.createProgram([join(folder, "main.ts")], options);
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([
    expect.stringContaining('"fast"'),
  ]);
});
