import loadHighs from "highs";
import { forLines, type Solver } from "./solver";

/** HiGHS on the job-at-position model, for total waiting time in a plain line. */
export function highs(seconds: number): Solver {
  return forLines(`HiGHS (${seconds} s)`, async ({ times }) => {
    const solver = await loadHighs();
    const began = performance.now();
    const result = solver.solve(model(times), { time_limit: seconds, mip_rel_gap: 0 });
    const elapsed = (performance.now() - began) / 1000;
    const columns = result.Columns as Record<string, { Primal: number }>;
    const order = times.map((_, place) =>
      times.findIndex((_, job) => columns[`x${job}_${place}`].Primal > 0.5),
    );
    const lowerBound = result.Status === "Optimal" ? Math.round(result.ObjectiveValue) : undefined;
    return { order, lowerBound, seconds: elapsed };
  });
}

/** x{job}_{place} is 1 when the job stands there; c{place}_{machine} is when that operation ends. */
function model(times: number[][]): string {
  const all = times.map((_, i) => i);
  const rows = all.flatMap((i) => [
    `${all.map((place) => `x${i}_${place}`).join(" + ")} = 1`,
    `${all.map((job) => `x${job}_${i}`).join(" + ")} = 1`,
  ]);
  for (const place of all) {
    times[0].forEach((_, x) => {
      const start = `c${place}_${x} ${all.map((job) => `- ${times[job][x]} x${job}_${place}`).join(" ")}`;
      rows.push(x > 0 ? `${start} - c${place}_${x - 1} >= 0` : `${start} >= 0`);
      if (place > 0) rows.push(`${start} - c${place - 1}_${x} >= 0`);
    });
  }
  const total = all.map((place) => `c${place}_${times[0].length - 1}`).join(" + ");
  const binaries = all.flatMap((job) => all.map((place) => `x${job}_${place}`));
  return ["Minimize", total, "Subject To", ...rows, "Binary", ...binaries, "End"].join("\n");
}
