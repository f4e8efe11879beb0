// Rows that may be the choices of one step, where nothing numbers the steps.
import { withRoleOf } from "../../apply/columns";
import type { Draft } from "../../apply/steps/draft";
import { isGiven } from "../../cells/values";
import { about, answer, type Findings, offer } from "../../findings";
import { decides } from "../../mapping/format";
import { readLabel, says } from "../../words/labels";

/** "Cut" on the saw and "Cut" on the laser, with no step numbers, may be one step with a choice. */
export function warnOfNamedChoices({ columns, jobs }: Draft, findings: Findings): void {
  const [[step], [machine]] = [withRoleOf(columns, "stepColumn"), withRoleOf(columns, "machineColumn")];
  const named = columns.find(
    ({ mapped, header, chosen }) => !decides(mapped) && !chosen && says(readLabel(header), "step"),
  );
  if (columns.some(({ mapped }) => mapped.holds === "ids") || step || !machine || !named) return;
  for (const { name, rows } of jobs) {
    const at = rows.findIndex((row, i) => {
      const [cell, before] = [named.values[row], named.values[rows[i - 1]]];
      return (
        isGiven(cell) &&
        cell.text === before?.text &&
        machine.values[row].text !== machine.values[rows[i - 1]].text
      );
    });
    if (at < 0) continue;
    const cells = [rows[at - 1], rows[at]].map((row) => named.values[row]);
    return offer(
      findings,
      about("could-be-choices", { title: named.title, job: name, step: cells[0].text }, cells),
      "stepColumn",
      [
        answer("they-are-choices", {}, { stepColumn: named.key }),
        answer("each-in-turn", {}, { ignore: [...findings.options.ignore, named.key] }),
      ],
    );
  }
}
