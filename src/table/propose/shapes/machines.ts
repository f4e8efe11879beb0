// Turns the columns of times into machines. One machine can have several: set-up and run, planned and actual.
import { message } from "../../../messages/catalog";
import type { Answer } from "../../../messages/message";
import { nameOf } from "../../cells/view";
import { answer, type Findings, offer, tell } from "../../findings";
import { isSetup, subjectOf, withoutTimeWords } from "../../words/labels";
import type { Field } from "../columns/fields";
import { askAboutTwins, inRouteOrder } from "./machine-order";

/** The columns of run times. Each is given its machine's name, and each column of set-up times its run. */
export function machinesOf(fields: Field[], findings: Findings): Field[] {
  const columns = fields.filter(({ role }) => role === "machine");
  const subjects = new Map(columns.map((field) => [field, subjectOf(field)]));
  const runOf = (setup: Field): Field | undefined =>
    columns
      .filter(
        (field) =>
          !isSetup(field) &&
          (subjects.get(setup) === ""
            ? columns.filter(isSetup).length * 2 === columns.length &&
              (columns.length > 2 || subjects.get(field) === "")
            : subjects.get(field) === subjects.get(setup)),
      )
      .sort((a, b) => distance(setup, a) - distance(setup, b))[0];
  const distance = (setup: Field, run: Field): number =>
    Math.abs(run.index - setup.index) + Number(run.index < setup.index === isSetup(columns[0])) / 2;
  const runs = new Map(columns.filter(isSetup).map((setup) => [setup, runOf(setup)]));
  const mains = inRouteOrder(
    columns.filter((field) => !runs.get(field)),
    findings,
  );
  for (const [setup, run] of runs) Object.assign(setup, { setupOf: run, addsSetup: run !== undefined });
  askAboutParts(mains, findings);
  askAboutTwins(mains, findings);
  const gap = mains.slice(1).find(({ strip }) => strip.afterGap);
  if (gap && !mains.slice(1).every(({ strip }) => strip.afterGap)) {
    tell(findings, "past-a-gap", { axis: gap.strip.axis, name: nameOf(gap.strip) });
  }
  const shortest = (field: Field): string | undefined => {
    const { part, group } = field;
    if (!part || !group) return undefined;
    const others = mains.filter((other) => other !== field);
    const ownGroup =
      !others.some((other) => other.group?.text === group.text) && !(group.exact && group.meaning);
    return ownGroup ? group.text : others.some((other) => other.part === part) ? undefined : part;
  };
  const withSetups = new Set(runs.values());
  for (const field of mains)
    field.machine =
      shortest(field) || (withSetups.has(field) && withoutTimeWords(field.header)) || field.header;
  return mains;
}

/** Under each merged header stand the same few headers, and nothing says which of them holds the times. */
function askAboutParts(machines: Field[], findings: Findings): void {
  const parted = machines.filter(({ part, chosen }) => part && !chosen);
  const parts = [...new Set(parted.map(({ part }) => part!))];
  const groups = [...new Set(parted.map(({ group }) => group!.text))];
  if (
    parts.length < 2 ||
    groups.length < 2 ||
    parts.length * groups.length !== parted.length ||
    parts.every((part) => /\d|^.$/.test(part))
  )
    return;
  const { options } = findings;
  const only = (name: string): Answer => {
    const others = parted.filter(({ part, group }) => part !== name && group!.text !== name);
    return answer("those-of", { name }, { ignore: [...options.ignore, ...others.map(({ key }) => key)] });
  };
  offer(findings, message("which-parts", { parts, groups }), "ignore", [
    ...(parts.length <= groups.length ? parts : groups).map(only),
    ...(parts.length <= groups.length && groups.length === 2 ? groups.map(only) : []),
    answer(
      "each-is",
      { kind: "machine" },
      { machines: [...options.machines, ...parted.map(({ key }) => key)] },
    ),
  ]);
}
