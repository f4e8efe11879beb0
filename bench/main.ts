import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { checkedValue } from "./check";
import { keepIfRecord } from "./records";
import type { Solver } from "./solvers/solver";
import { lineSuites } from "./suites/lines";
import { kitFor } from "./suites/suite";
import { workshopSuites } from "./suites/workshops";
import { summarise, withGaps, type Result } from "./summary";
import type { Table } from "./tables";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    browser: { type: "boolean" },
    seconds: { type: "string" },
    threads: { type: "string" },
    only: { type: "string" },
    data: { type: "string" },
    peer: { type: "string" },
  },
});

const kit = kitFor({
  host: flags.browser ? "Chromium" : "Node",
  seconds: Number(flags.seconds) || undefined,
  threads: Number(flags.threads) || undefined,
  data: flags.data,
  peer: flags.peer,
});

const workshops = workshopSuites(kit);
const all = { ...lineSuites(kit), ...workshops };
const names = (positionals.length > 0 ? positionals : ["quick"]).flatMap((name) =>
  name === "all-workshops" ? Object.keys(workshops) : name,
);
const unknown = names.find((name) => !all[name]);
if (unknown)
  throw new Error(
    `There is no suite "${unknown}". Choose from: ${Object.keys(all).join(", ")}, all-workshops.`,
  );

const faults: string[] = [];
const verdicts: string[] = [];

/** A fault is reported at the end, so that it does not cost the rest of a long run. */
async function run(table: Table, solver: Solver): Promise<Result[]> {
  try {
    const outcome = await solver.solve(table);
    if (!outcome) {
      console.error([table.name, solver.name, "no plan"].join("\t"));
      return [];
    }
    const result = { ...outcome, table, solver: solver.name, value: checkedValue(table, outcome) };
    const { value, lowerBound = "none", seconds } = result;
    console.error(
      [table.name, solver.name, value, `bound ${lowerBound}`, `${seconds?.toFixed(2) ?? "-"} s`].join("\t"),
    );
    keepIfRecord(result);
    return [result];
  } catch (error) {
    faults.push(`FAULT: ${solver.name} on ${table.name}: ${(error as Error).message}`);
    console.error(faults.at(-1));
    return [];
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names) {
  const { tables, solvers, targets = [] } = await all[name]();
  const results: Result[] = [];
  for (const table of tables.filter((table) => new RegExp(flags.only ?? "").test(table.name)))
    for (const solver of solvers) results.push(...(await run(table, solver)));
  const measured = withGaps(results);
  console.log(`\n## ${name}\n\n${summarise(measured)}`);
  verdicts.push(
    ...targets.flatMap((target) => target(measured) ?? []).map((verdict) => `- ${name}: ${verdict}`),
  );
}
if (verdicts.length > 0) console.log(`\n## Targets\n\n${verdicts.join("\n")}`);
if (faults.length > 0) console.log(`\n${faults.join("\n")}`);
process.exitCode = faults.length > 0 ? 1 : 0;
