// A reading in brief, for a question that offers it.
import type { Sketch } from "../../messages/message";
import { draftOf } from "../apply/apply";
import type { FoundTable } from "../apply/find/found-table";
import type { Task } from "../apply/steps/draft";
import { groupBy } from "../cells/patterns";
import { isGiven } from "../cells/values";
import { noFindings } from "../findings";
import type { Shape } from "../mapping/format";
import type { Interpretation, Setting } from "./scoring/candidate";
import { mappedTable } from "./to-mapping";

const SKETCH = { jobs: 3, steps: 4, choices: 3 };

export function sketchOf(
  place: Pick<FoundTable, "sheet" | "box" | "view">,
  shape: Shape,
  read: Interpretation,
  setting: Setting,
): Sketch | undefined {
  const table = mappedTable(place, shape, read);
  const found = { tables: [table], changeovers: [], sheets: [place.sheet, ...setting.routeSheets] };
  const draft = draftOf(found, noFindings(setting.options));
  if (!draft) return undefined;
  const { jobs, machines } = draft;
  const routes = jobs.slice(0, SKETCH.jobs).map(({ name, route }) => {
    const timeOf = ({ parts, row }: Task): string =>
      parts
        .map(({ values }) => values[row])
        .filter(isGiven)
        .map(({ text }) => text)
        .join(" + ");
    const tasks = route.filter(timeOf);
    const steps = groupBy(tasks.map(({ step }) => step)).map((choices) =>
      choices
        .slice(0, SKETCH.choices)
        .map((i) => ({ machine: machines[tasks[i].machine]?.name ?? "", time: timeOf(tasks[i]) })),
    );
    return { job: name, steps: steps.slice(0, SKETCH.steps), more: steps.length > SKETCH.steps };
  });
  return { jobs: jobs.length, machines: machines.length, routes };
}
