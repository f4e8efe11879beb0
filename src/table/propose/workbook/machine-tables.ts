// Proposes which further tables of a workbook are about the machines of the table of times.
import { MAX_WORKSHOP_MACHINES } from "../../../shop/problem";
import { finderOf } from "../../apply/convert/machines/rows";
import { isSamePlace } from "../../apply/find/found-table";
import { headerAround } from "../../apply/find/lists";
import { count, most } from "../../cells/patterns";
import { isGiven } from "../../cells/values";
import { isListRole, type Role } from "../../mapping/format";
import { conditionNamed } from "../../words/conditions";
import { OR_SIGN } from "../../words/marks";
import { namesIn, type ProposedList, proposeList } from "../locate/machine-lists";
import { cellsUnder, type FlatTable } from "./flat-tables";
import { keyColumns } from "./keys";

/** The lists that are about these machines, known by their headers or by the names in one of their columns. */
export function listsAbout(machines: string[], headed: ProposedList[], flats: FlatTable[]): ProposedList[] {
  const others = flats.filter((flat) => !headed.some((list) => isSamePlace(list, flat)));
  const lists = [...headed, ...others.flatMap((flat) => listByNames(flat, machines) ?? [])].filter(
    ({ mapped }) => mapped.columns.some(({ role }) => isListRole(role) || role === "condition"),
  );
  const rosters = lists.filter((list) => covers(namesIn(list).flat(), machines));
  // A list that names a machine which the shop does not have is refused, and so must not be taken unasked.
  const find = finderOf([...new Set([...machines, ...rosters.flatMap(namesIn).flat()])]);
  return lists.filter(
    (list) =>
      list.body.length > 0 &&
      (rosters.includes(list) || namesIn(list).every((names) => names.length === 0 || names.some(find))),
  );
}

function covers(names: string[], machines: string[]): boolean {
  const [isListed, isMachine] = [finderOf([...new Set(names)]), finderOf(machines)];
  const named = new Set(names.map((name) => isMachine(name)?.machine));
  return (
    count([...machines.keys()], (machine) => named.has(machine) || Boolean(isListed(machines[machine]))) * 2 >
    machines.length
  );
}

/** With a row for each machine. `insist` takes its first column if none has their names. */
export function listByNames(flat: FlatTable, machines: string[], insist = false): ProposedList | undefined {
  const { sheet, view, header, box } = flat;
  const namesAt = (index: number): string[] =>
    cellsUnder(flat, index, 2 * MAX_WORKSHOP_MACHINES).map(({ text }) => text);
  const column = keyColumns(flat).find(
    ({ index, unique }) => (unique || insist) && covers(namesAt(index), machines),
  );
  if (!column && !insist) return undefined;
  const { origin } = sheet.grid;
  const [row, at] = [
    header.rows[0].place - origin.row,
    view.columns[column?.index ?? 0].place - origin.column,
  ];
  const around = sheet.filled(row, at) ? headerAround(sheet, row, at) : { ...box, top: row, bottom: row };
  return proposeList(sheet, around, at - around.left);
}

/** A table that says who or what the machines need, as a list of people does with their skills. */
export function conditionsIn(flat: FlatTable, machines: string[]): (index: number) => Role {
  const find = finderOf(machines);
  const namesMachines = (index: number): boolean =>
    most(cellsUnder(flat, index, SAMPLE).filter(isGiven), ({ text }) =>
      text.split(OR_SIGN).some((name) => find(name.trim())),
    );
  return (index) =>
    conditionNamed(flat.header.labels[index].label.text) && namesMachines(index) ? "condition" : "ignore";
}

const SAMPLE = 50;
