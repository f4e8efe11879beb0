// The rows of the lists about machines and the pane's settings, each tied to the machine that it is about.
import type { Code, ValuesOf } from "../../../../messages/catalog";
import { foldText } from "../../../../shop/fold-text";
import { type MachineSetting, parseCount, type TypedPeriod } from "../../../../shop/machine-settings";
import { sum } from "../../../../shop/numbers";
import { MAX_WORKSHOP_MACHINES } from "../../../../shop/problem";
import { readCell } from "../../../cells/read-cell";
import { isGiven, type Value } from "../../../cells/values";
import { type Findings, tell } from "../../../findings";
import type { ListRole } from "../../../mapping/format";
import { withoutBrackets } from "../../../words/brackets";
import { ALL_MACHINES, isPeriod, type Period } from "../../../words/machine-lists";
import { nearSpellings, plainMachine } from "../../../words/spelling";
import type { DateContext } from "../dates";
import type { MachineList, MachineRow } from "./lists";
import { rowsOfOpenings } from "./opening-hours";

/** What the planner has said about machines apart from the table of jobs. */
export interface AboutMachines {
  lists: MachineList[];
  settings: MachineSetting[];
}

export interface NamedMachine {
  name: string;
  group?: string;
  /** From the table of jobs. */
  count: number;
}

/** Rows that come later win over earlier ones: a copy's over its machine's, and the pane's over the lists'. */
export function readMachineRows(
  machines: NamedMachine[],
  { lists, settings }: AboutMachines,
  dates: DateContext,
  findings: Findings,
): { rows: MachineRow[]; counts: number[] } {
  const names = machines.map(({ name }) => name);
  const find = finderOf([...new Set(machines.flatMap(({ name, group }) => [name, group ?? name]))]);
  const given = [
    ...lists.flatMap((list) => [
      ...rowsOfList(list, find, findings),
      ...(list.columns.opens || list.columns.closes ? rowsOfOpenings(list, names, dates, findings) : []),
    ]),
    ...settings.flatMap(rowsOfSetting),
  ].flatMap((row) => forMembers(row, machines));
  const known = tieToMachines(given, names, findings);
  const counts = readCounts(known, machines, findings);
  const rows = known.filter((row) => {
    if (row.copy === undefined || (row.copy < counts[row.machine!] && counts[row.machine!] < Infinity))
      return true;
    const values = { name: row.name.text, machine: machines[row.machine!].name, count: counts[row.machine!] };
    if (row.list) tell(findings, "no-such-copy", values, [row.name]);
    else tell(findings, "settings-unused", { names: [row.name.text] });
    return false;
  });
  const inPane = [...new Set(rows.filter(({ list }) => !list).map(({ name }) => name.text))];
  if (inPane.length > 0) tell(findings, "settings-used", { names: inPane });
  return { rows: rows.sort((a, b) => rank(a) - rank(b)), counts };
}

/** What is said of a group holds for each of its machines, but for its count, which is how many those are. */
function forMembers(row: MachineRow, machines: NamedMachine[]): MachineRow[] {
  const members = machines.filter(
    ({ group }) => group && plainMachine(group) === plainMachine(row.name.text),
  );
  if (members.length === 0 || members.some(({ name }) => plainMachine(name) === plainMachine(row.name.text)))
    return [row];
  const { count, ...cells } = row.cells;
  return members.map(({ name }) => ({ ...row, name: { ...row.name, text: name }, cells, ofGroup: true }));
}

function rank({ list, copy, ofGroup }: MachineRow): number {
  return (list ? 0 : 2) + (copy !== undefined ? 1 : ofGroup ? -1 / 2 : 0);
}

/** A message about one of a row's values, which names its cell or else its place in the pane. */
export function tellAbout<C extends Code>(
  findings: Findings,
  row: MachineRow,
  column: ListRole,
  code: C,
  values?: Omit<ValuesOf<C>, "name" | "column" | "text">,
): void {
  const value = row.cells[column];
  const cell = row.list && row.list.columns[column]?.values.find(({ row: at }) => at === row.name.row);
  const all = { ...values, name: row.name.text, column, text: value?.text ?? "" } as ValuesOf<C>;
  tell(findings, code, all, row.list ? [cell ?? row.name] : []);
}

/** Whether an earlier row about just the same machine, and from the same kind of source, says something else. */
export function contradicts<T>(
  said: Map<string, string>,
  row: MachineRow,
  column: ListRole,
  value: T,
): boolean {
  const key = [rank(row), row.machine, row.copy, column].join();
  const before = said.get(key);
  said.set(key, JSON.stringify(value));
  return before !== undefined && before !== said.get(key);
}

type Finder = (name: string) => Pick<MachineRow, "machine" | "copy"> | undefined;

/** A machine's own name comes first, so "Lathe 2" is the second lathe only where no machine is called so. */
export function finderOf(names: string[]): Finder {
  const squeezed = (name: string): string => foldText(name).replace(/\s/g, "");
  const withoutUnit = (name: string): string => squeezed(withoutBrackets(name));
  const spellings = [String, squeezed, withoutUnit].map((spell) => names.map((name) => spell(name)));
  function whole(name: string): number | undefined {
    for (const [i, spelt] of spellings.entries()) {
      const wanted = i === 0 ? name : squeezed(name);
      const found = spelt.indexOf(wanted);
      if (found >= 0) return found === spelt.lastIndexOf(wanted) ? found : undefined;
    }
    return undefined;
  }
  return (name) => {
    if (name === "") return undefined;
    const machine = whole(name);
    if (machine !== undefined) return { machine };
    const { kind, number } = copyNamed(name) ?? {};
    const like = kind ? whole(kind) : undefined;
    return like === undefined ? undefined : { machine: like, copy: number! - 1 };
  };
}

/** "Lathe 2", "Lathe #2" and "Lathe (2)". */
export function copyNamed(name: string): { kind: string; number: number } | undefined {
  const [, kind, number] = /^(.*?)(?: ?[#(] ?| )([1-9]\d*)\)?$/.exec(name) ?? [];
  return kind ? { kind, number: Number(number) } : undefined;
}

function rowsOfList(list: MachineList, find: Finder, findings: Findings): MachineRow[] {
  const { columns, corner, address } = list;
  const all = Object.keys(columns) as ListRole[];
  const kinds = all.filter((kind) => !["group", "day", "opens", "closes"].includes(kind));
  for (const period of ["down", "extra"] as const) {
    const [from, to] = [columns[`${period}From`], columns[`${period}To`]];
    if (!from === !to) continue;
    tell(findings, "half-a-period", { period }, [(from ?? to)!.header]);
    return [];
  }
  if (all.length > 0) tell(findings, "machine-list", { address, columns: all }, [corner]);
  else if (list.hasDates) tell(findings, "periods-unnamed", { address }, [corner]);
  if (kinds.length === 0 && !columns.group) return [];
  return list.names.map((names, i) => ({
    list,
    name: names.find(({ text }) => find(text)) ??
      names.find(isGiven) ?? { ...(names[0] ?? columns[all[0]]!.values[i]), text: "" },
    cells: Object.fromEntries(
      kinds.map((kind) => [kind, columns[kind]!.values[i]] as const).filter(([, value]) => isGiven(value)),
    ),
  }));
}

function rowsOfSetting({
  machine,
  count,
  shifts,
  workingDays,
  downtime = [],
  overtime = [],
  newCopies,
}: MachineSetting): MachineRow[] {
  const value = (text: string): Value => ({ ...readCell(text), row: 0, column: 0 });
  const row = (typed: Partial<Record<ListRole, string>>): MachineRow => ({
    name: value(machine),
    cells: Object.fromEntries(
      Object.entries(typed)
        .map(([column, text]) => [column, value(text ?? "")] as const)
        .filter(([, cell]) => isGiven(cell)),
    ),
  });
  const period = (kind: Period) => (typed: TypedPeriod) =>
    row({ [`${kind}From`]: typed.from, [`${kind}To`]: typed.to });
  return [
    { ...row({ count, shifts, workingDays }), newCopies },
    ...downtime.map(period("down")),
    ...overtime.map(period("extra")),
  ];
}

/** The rows that say something about a machine of the table. */
function tieToMachines(rows: MachineRow[], names: string[], findings: Findings): MachineRow[] {
  const find = finderOf(names);
  const findIdle = finderOf([
    ...new Set([...idleMachines(rows, names, findings), ...findings.options.ignore]),
  ]);
  const [idle, unused] = [new Set<string>(), new Set<string>()];
  const tied = rows.flatMap((row) => {
    const { text } = row.name;
    const columns = Object.keys(row.cells);
    if (columns.length === 0) return [];
    const found = find(text);
    if (found) return [{ ...row, ...found }];
    if (columns.every((column) => column.startsWith("extra")) && (text === "" || ALL_MACHINES.test(text)))
      return [row];
    if (!row.list) unused.add(text);
    else if (text === "") tell(findings, "machine-missing", {}, [row.name]);
    else if (findIdle(text)) idle.add(text);
    else tell(findings, "no-such-machine", { name: text, known: names }, [row.name]);
    return [];
  });
  if (idle.size > 0) tell(findings, "machines-idle", { names: [...idle] });
  if (unused.size > 0) tell(findings, "settings-unused", { names: [...unused] });
  return tied;
}

/**
 * A list of machines that has most of the table's is the whole shop's. Its other names are then no slips of the pen,
 * unless one is nearly the name of a machine that it lacks.
 */
function idleMachines(rows: MachineRow[], names: string[], findings: Findings): string[] {
  const find = finderOf(names);
  const roster = rows.filter(
    ({ list }) => list && Object.keys(list.columns).some((column) => !isPeriod(column)),
  );
  const listed = [...new Set(roster.map(({ name }) => name.text))];
  const found = new Set(listed.map((name) => find(name)?.machine));
  const missing = names.filter((_, machine) => !found.has(machine));
  if (missing.length * 2 > names.length || (missing.length > 0 && names.length - missing.length < 2))
    return [];
  const idle = listed.filter((name) => !find(name));
  const [counted] = roster.filter(
    ({ list }) => idle.length > 0 || list!.columns.count || list!.columns.group,
  );
  if (counted && missing.length > 0)
    tell(findings, "not-in-the-list", { names: missing, address: counted.list!.address });
  return idle.filter(
    (name) =>
      !missing.some((other) => nearSpellings(other).some((near) => nearSpellings(name).includes(near))),
  );
}

function readCounts(rows: MachineRow[], machines: NamedMachine[], findings: Findings): number[] {
  const counts = machines.map(({ count }) => count);
  const stated = machines.map(({ count }) => (count === 1 ? undefined : count));
  const singles = (): number => sum(counts.map((count) => (count === Infinity ? 1 : count)));
  for (const row of rows) {
    if (!row.cells.count) continue;
    const machine = row.machine!;
    const count = parseCount(row.cells.count.text);
    if (count === null) tellAbout(findings, row, "count", "not-a-machine-count");
    else if (row.copy !== undefined) {
      if (count !== 1) tellAbout(findings, row, "count", "count-of-a-copy");
    } else if (row.list && (stated[machine] ?? count) !== count)
      tellAbout(findings, row, "count", "said-twice");
    else {
      const before = counts[machine];
      counts[machine] = stated[machine] = count;
      if (count <= before || singles() <= MAX_WORKSHOP_MACHINES) continue;
      tellAbout(findings, row, "count", "count-too-large", { most: MAX_WORKSHOP_MACHINES });
      counts[machine] = before;
    }
  }
  return counts;
}
