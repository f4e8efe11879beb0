// The few ways in which a table could be read.
import { message } from "../../../messages/catalog";
import { count } from "../../cells/patterns";
import type { View } from "../../cells/view";
import { copyOf, type Findings, noFindings } from "../../findings";
import { LONGEST, WIDEST } from "../../limits";
import type { Shape } from "../../mapping/format";
import { type Field, fieldsOf } from "../columns/fields";
import { findStepColumns } from "../columns/step-columns";
import { findHeader } from "../header/find-header";
import { orient } from "../header/orientation";
import { readByJob } from "../shapes/by-job";
import { readByStep } from "../shapes/by-step";
import { withIdsFromZero } from "../shapes/ids-from-zero";
import { withPairsApart } from "../shapes/listed-choices";
import { type Candidate, type Headed, once, type Table } from "./candidate";
import { jobSigns } from "./job-signs";
import { byRoute } from "./route-candidates";
import type { StepColumns } from "./step-signs";

export function formCandidates(table: Table, shapes: Shape[]): Candidate[] {
  const upright = once(() => withHeader(table.view, table, noFindings(table.options)));
  const certain = shapes.length === 1;
  const short = count(table.view.rows, ({ hidden }) => !hidden) <= LONGEST;
  return [
    ...(shapes.includes("jobs") && short ? byJob(table, upright) : []),
    ...(shapes.includes("steps")
      ? byStep(table.sheet.grid.zeroMayBeEmpty ? withIdsFromZero(upright()) : upright(), certain)
      : []),
    ...(shapes.includes("routes") && short ? byRoute(table, upright(), certain) : []),
  ];
}

function withHeader(view: View, { changeovers }: Table, findings: Findings): Headed {
  const header = findHeader(view, findings);
  return { view, header, findings, changeovers, captions: header.captions };
}

function byJob(table: Table, upright: () => Headed): Candidate[] {
  const turning = noFindings(table.options);
  return orient(table.view, turning)
    .filter(({ view }) => view.columns.length <= WIDEST)
    .map(({ view, first }) => {
      const headed = view === table.view ? upright() : withHeader(view, table, noFindings(table.options));
      const findings = { ...headed.findings, notes: [...turning.notes, ...headed.findings.notes] };
      const read = once(() => readByJob({ ...headed, findings }));
      const { axis } = view.rows[0];
      const label = message("a-job-each", { axis, first });
      return {
        shape: "jobs",
        label,
        options: { layout: "jobs", jobsIn: `${axis}s` },
        signs: jobSigns(read()),
        read,
      };
    });
}

function byStep(upright: Headed, certain: boolean): Candidate[] {
  const table = withPairsApart(upright);
  if (!table) return [];
  const start = (): { fields: Field[]; findings: Findings } => {
    const findings = copyOf(table.findings);
    return { fields: fieldsOf(table.view, table.header.labels, findings), findings };
  };
  const first = start();
  // A job with a single row of pairs has a route there, and no choices.
  const isRoute = ({ signs }: StepColumns): boolean =>
    table !== upright && !certain && signs.some(({ sign }) => sign === "single-steps");
  return findStepColumns(first.fields, table.header.body, certain)
    .filter((found) => !isRoute(found))
    .map((found, rank) => ({
      shape: "steps",
      label: message("a-step-each", { title: found.job.title }),
      options: { layout: "steps", names: found.job.key },
      signs: found.signs,
      read: once(() => {
        const { fields, findings } = rank === 0 ? first : start();
        const [job, machine, step, part] = [found.job, found.machine, found.step, found.part].map(
          (field) => field && fields[field.index],
        );
        return readByStep(table, fields, { ...found, job: job!, machine, step, part }, findings);
      }),
    }));
}
