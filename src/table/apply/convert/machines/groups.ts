// Steps that name a group of machines, or a single one of several like machines. Either way the single machines become
// the draft's own, and a step that names the group has a choice among them.
import { parseCount } from "../../../../shop/machine-settings";
import { MAX_WORKSHOP_MACHINES } from "../../../../shop/problem";
import { groupBy, span } from "../../../cells/patterns";
import { type Findings, tell } from "../../../findings";
import { plainMachine } from "../../../words/spelling";
import type { Draft, DraftMachine } from "../../steps/draft";
import { listedAs, type MachineList } from "./lists";
import { type AboutMachines, copyNamed, finderOf } from "./rows";

export function withGroups(draft: Draft, about: AboutMachines, findings: Findings): Draft {
  const counts = statedCounts(draft, about);
  const copies = draft.machines.map((machine) =>
    draft.wide ? undefined : asCopy(machine, counts, findings),
  );
  const groups = new Map([...listedGroups(draft, about.lists), ...splitMachines(draft, copies)]);
  if (groups.size === 0 && !copies.some(Boolean)) return draft;

  const machines: DraftMachine[] = [];
  const byName = new Map<string, number>();
  const indexOf = (machine: DraftMachine): number => {
    const name = plainMachine(machine.name);
    if (!byName.has(name)) byName.set(name, machines.push(machine) - 1);
    const index = byName.get(name)!;
    machines[index] = { ...machines[index], group: machines[index].group ?? machine.group };
    return index;
  };
  const choices = draft.machines.map((machine, i) => {
    const { name: group, freeFrom, unit } = machine;
    return (
      groups.get(i)?.map((name) => indexOf({ name, group, freeFrom, unit })) ?? [
        indexOf({ ...machine, group: copies[i]?.kind }),
      ]
    );
  });
  for (const [i, names] of groups)
    tell(findings, "group-of-machines", { group: draft.machines[i].name, names });

  const jobs = draft.jobs.map((job) => {
    const route = job.route.flatMap((task) => choices[task.machine].map((machine) => ({ ...task, machine })));
    // A step may list a machine beside its group.
    const firsts = groupBy(route.map(({ step, machine }) => `${step} ${machine}`)).map(
      ([first]) => route[first],
    );
    return { ...job, route: firsts };
  });
  return { ...draft, jobs, machines };
}

/** By machine of the draft: the members, where a list has its name as a group and not as a machine. */
function listedGroups({ machines }: Draft, lists: MachineList[]): [number, string[]][] {
  const find = finderOf(machines.map(({ name }) => name));
  const members = new Map<number, string[]>();
  for (const list of lists) {
    list.columns.group?.values.forEach(({ text }, row) => {
      const group = find(text);
      const own =
        list.names[row].find((name) => find(name.text)?.copy === undefined && find(name.text)) ??
        listedAs(list, row);
      if (own && group && group.copy === undefined)
        members.set(group.machine!, [...new Set([...(members.get(group.machine!) ?? []), own.text])]);
    });
  }
  return [...members].filter(
    ([machine, names]) => names.length > 1 || plainMachine(names[0]) !== plainMachine(machines[machine].name),
  );
}

/** By plain name, as the table, the lists and the pane give them. */
function statedCounts({ machines }: Draft, { lists, settings }: AboutMachines): Map<string, number> {
  const stated = [
    ...machines.map(({ name, count }) => [name, count?.text]),
    ...lists.flatMap(({ names, columns }) =>
      names.flatMap((own, row) => own.map(({ text }) => [text, columns.count?.values[row].text])),
    ),
    ...settings.map(({ machine, count }) => [machine, count]),
  ];
  return new Map(
    stated.flatMap(([name, count]) =>
      parseCount(count ?? "") ? [[plainMachine(name!), parseCount(count!)!] as const] : [],
    ),
  );
}

interface Copy {
  kind: string;
  number: number;
  of: number;
}

/** "CNC Lathe 2" in a step is the second of the lathes, and no further one. */
function asCopy(
  { name, cell }: DraftMachine,
  counts: Map<string, number>,
  findings: Findings,
): Copy | undefined {
  const copy = copyNamed(name);
  const count = (copy && counts.get(plainMachine(copy.kind))) ?? 1;
  // With a count of its own it is a machine of its own, as "Saw 2" is beside a single "Saw".
  if (!copy || count === 1 || count > MAX_WORKSHOP_MACHINES || counts.has(plainMachine(name)))
    return undefined;
  if (copy.number > count)
    tell(findings, "no-such-copy", { name, machine: copy.kind, count }, cell ? [cell] : []);
  return { ...copy, of: count };
}

/** By machine of the draft: its copies, where a step names one of them. */
function splitMachines({ machines }: Draft, copies: (Copy | undefined)[]): [number, string[]][] {
  return machines.flatMap(({ name }, machine): [number, string[]][] => {
    const own = [...copies.keys()].filter(
      (i) => copies[i] && plainMachine(copies[i].kind) === plainMachine(name),
    );
    const nameOfCopy = (number: number): string =>
      machines[own.find((i) => copies[i]!.number === number)!]?.name ?? `${name} ${number}`;
    return own.length > 0 ? [[machine, span(1, copies[own[0]]!.of).map(nameOfCopy)]] : [];
  });
}
