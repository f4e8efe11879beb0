// Joins the jobs' families and the from/to tables into each machine's changeover times.
import { foldText } from "../../../shop/fold-text";
import type { Changeovers } from "../../../shop/problem";
import { type ChangeoverTable, familiesIn, namesSomeMachine } from "../../cells/changeover-tables";
import { isGiven, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { readLabel } from "../../words/labels";
import { FROM, TO } from "../../words/vocabulary";
import type { Series } from "../columns";
import type { DraftMachine } from "../steps/draft";
import type { Scale } from "./amounts";
import { isAny, readSquare } from "./changeover-square";

const MOST_FAMILIES = 1000;

/** In the result's unit. */
export function readChangeovers(
  column: Series,
  {
    tables,
    machines: named,
    routes,
  }: {
    tables: ChangeoverTable[];
    machines: Pick<DraftMachine, "name" | "group">[];
    routes: { machine: number }[][];
  },
  scale: Scale,
  findings: Findings,
): Changeovers {
  const machines = named.map(({ name }) => name);
  const cells = new Map<string, Value>();
  for (const value of column.values) {
    if (!isGiven(value)) tell(findings, "no-family", {}, [value]);
    else if (!cells.has(foldText(value.text))) cells.set(foldText(value.text), value);
  }
  // A list or a row for Any is short, but stands for a time for every pair.
  if (cells.size > MOST_FAMILIES && !tables.some(({ changes }) => 2 * changes.length >= cells.size ** 2)) {
    tell(findings, "too-many-families", { most: MOST_FAMILIES }, [[...cells.values()][MOST_FAMILIES]]);
    return { families: [], family: [], times: [] };
  }
  const indexes = new Map([...cells.keys()].map((name, index) => [name, index]));
  const families = [...cells.values()].map(({ text }) => text);
  const family = column.values.map(({ text }) => indexes.get(foldText(text)) ?? 0);
  const none = Array<number[]>(families.length).fill(families.map(() => 0));
  const { general, own } = assignTables(
    tables,
    machines,
    named.map(({ group }) => group ?? ""),
    findings,
  );
  const used = new Set(
    machines.map((_, machine) => own[machine] ?? general).filter((table) => table !== undefined),
  );
  const missing = new Set<Value>();

  const squares = new Map(
    [...used].map((table) => {
      const known = familiesIn(table);
      // A machine's own table need not list a family that never comes to it.
      const coming = new Set(family.filter((_, job) => comesTo(table, job)));
      const unnamed = [...cells]
        .filter(([name], i) => !known.has(name) && coming.has(i))
        .map(([, cell]) => cell);
      if (![...known].some((name) => isAny(name, indexes))) {
        for (const cell of unnamed.filter((cell) => !missing.has(cell))) {
          missing.add(cell);
          tell(findings, "unknown-family", { text: cell.text, table: table.address }, [cell]);
        }
      } else if (unnamed.length > 0)
        tell(findings, "families-as-any", {
          table: table.address,
          families: unnamed.map(({ text }) => text),
        });
      return [table, readSquare(table, { families, indexes }, scale, findings)];
    }),
  );

  function comesTo(table: ChangeoverTable, job: number): boolean {
    return routes[job].some(({ machine }) => (own[machine] ?? general) === table);
  }

  const whom = (table: ChangeoverTable): string[] | "all" | "others" =>
    table !== general
      ? machines.filter((_, machine) => own[machine] === table)
      : own.some(Boolean)
        ? "others"
        : "all";
  tell(findings, "changeovers-read", {
    title: column.title,
    tables: [...used].map((table) => ({ table: table.address, machines: whom(table) })),
  });
  const byMachine = machines.map((_, machine) => squares.get((own[machine] ?? general)!));
  const allowed = Array<boolean[]>(families.length).fill(families.map(() => false));
  return {
    families,
    family,
    times: byMachine.map((square) => square?.times ?? none),
    ...(byMachine.some((square) => square?.forbidden) && {
      forbidden: byMachine.map((square) => square?.forbidden ?? allowed),
    }),
  };
}

/** A table is for the machines that its title names, and otherwise for all that have none of their own. */
function assignTables(
  tables: ChangeoverTable[],
  machines: string[],
  groups: string[],
  findings: Findings,
): { general?: ChangeoverTable; own: (ChangeoverTable | undefined)[] } {
  const own: (ChangeoverTable | undefined)[] = machines.map(() => undefined);
  let general: ChangeoverTable | undefined;
  const twice = (first: ChangeoverTable, second: ChangeoverTable, machine?: string): void =>
    tell(findings, "two-tables", { tables: [first.address, second.address], machine });
  for (const table of tables) {
    const titles = table.forOneMachine ? table.titles.slice(0, 1) : table.titles;
    const named =
      titles
        .flatMap((title) => [machinesNamed(title, machines), machinesNamed(title, groups)])
        .find((found) => found.length > 0) ?? [];
    for (const machine of named) {
      if (own[machine]) twice(own[machine], table, machines[machine]);
      own[machine] = table;
    }
    if (named.length > 0) continue;
    const stranger = table.forOneMachine ? titles[0] : titles.find(namesSomeMachine);
    if (stranger && !/^(all|\*)/i.test(stranger))
      tell(findings, "unknown-machine", { name: stranger, table: table.address });
    else if (general) twice(general, table);
    else general = table;
  }
  return { general, own };
}

function machinesNamed(title: string, machines: string[]): number[] {
  const words = (text: string): string =>
    ` ${(foldText(text.replace(/[([][^()[\]]*[)\]]$/, (unit) => (readLabel(unit).words.length > 0 ? unit : ""))).match(/\p{L}+|\d+/gu) ?? []).join(" ")} `;
  const plain = words(title);
  const [from, to = "", ...rest] = plain.trim().split(" ");
  // "De \\ A" is "from \\ to", not machine A, and "Sheet1" is not machine 1.
  if (/^sheet ?\d+$/i.test(title) || (FROM.test(from) && TO.test(to) && rest.length === 0)) return [];
  // Nor is the "a" of a sentence.
  const isWritten = (name: string): boolean =>
    name.length > 1 || title.length === 1 || title.split(/[^\p{L}\d]+/u).includes(name);
  const found = machines.map((name) =>
    words(name).trim() !== "" && plain.includes(words(name)) && isWritten(name) ? words(name) : "",
  );
  return found.flatMap((name, machine) =>
    name && !found.some((other) => other !== name && other.includes(name)) ? [machine] : [],
  );
}
