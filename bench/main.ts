import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { isAllowed, valuesOf } from "../test/checker";
import { keepIfRecord } from "./records";
import type { Outcome } from "./solvers/solver";
import { suites } from "./suites";
import { summarise, type Result } from "./summary";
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

const all = suites({
  host: flags.browser ? "Chromium" : "Node",
  seconds: Number(flags.seconds) || undefined,
  threads: Number(flags.threads) || undefined,
  data: flags.data,
  peer: flags.peer,
});

/** No solver's own figure is believed: the checker works out every order again. */
function check(table: Table, solver: string, outcome: Outcome): Result {
  const { order, lowerBound = 0 } = outcome;
  const fail = (fault: string): never => {
    throw new Error(`${solver} on ${table.name}: ${fault}`);
  };
  if (order && !isAllowed(table.shop, order)) fail("not an order of these jobs");
  const value = order ? valuesOf(table.shop, order)[table.shop.goal] : outcome.value!;
  if (value !== (outcome.value ?? value)) fail(`it claims ${outcome.value}, but the order gives ${value}`);
  if (lowerBound > Math.min(value, table.reference ?? value))
    fail(`its bound ${lowerBound} is above a known order`);
  return { ...outcome, table, solver, value };
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : ["quick"]) {
  if (!all[name])
    throw new Error(`There is no suite "${name}". Choose from: ${Object.keys(all).join(", ")}.`);
  const { tables, solvers } = all[name]();
  const results: Result[] = [];
  for (const table of tables.filter((table) => new RegExp(flags.only ?? "").test(table.name))) {
    for (const solver of solvers) {
      const outcome = await solver.solve(table);
      if (!outcome) continue;
      const result = check(table, solver.name, outcome);
      const { value, lowerBound, seconds } = result;
      console.error(
        [
          table.name,
          solver.name,
          value,
          `bound ${lowerBound ?? "none"}`,
          `${seconds?.toFixed(2) ?? "-"} s`,
        ].join("\t"),
      );
      keepIfRecord(result);
      results.push(result);
    }
  }
  console.log(`\n## ${name}\n\n${summarise(results)}`);
}
