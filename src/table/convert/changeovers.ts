// Joins the jobs' families and the from/to tables into each machine's changeover times.
import { fold } from "../../shop/fold";
import type { Changeovers } from "../../shop/problem";
import { askForUnit, readTime, type Scale } from "./amounts";
import type { ChangeoverTable } from "../locate/changeover-tables";
import type { Field, Series } from "../columns/fields";
import { blame, type Findings, list, placeOf, quote } from "../findings";
import { readLabel } from "../words/labels";
import { count } from "../cells/patterns";
import { isGiven, type Value } from "../cells/values";
import { FROM, meaningOf, TO } from "../words/vocabulary";

function familiesIn(table: ChangeoverTable): Set<string> {
  return new Set(table.changes.flatMap(({ from, to }) => [from.text, to.text]).map(fold));
}

/** The column whose cells are the tables' labels. That can be the jobs' own names. */
export function findFamilies(fields: Field[], tables: ChangeoverTable[]): Field | undefined {
  const known = new Set(tables.flatMap((table) => [...familiesIn(table)]));
  const share = ({ values }: Field): number =>
    count(values, ({ text }) => known.has(fold(text))) / count(values, isGiven);
  const named = fields.find(({ role }) => role === "family");
  if (named?.chosen || (named && share(named) > 0)) return named;
  const others = fields.filter(
    (field) => field.role === "names" || (field.role === "ignore" && !field.chosen && !field.strip.hidden),
  );
  return (
    others
      .filter((field) => share(field) > 0.5)
      .sort((a, b) => share(b) - share(a) || b.index - a.index)[0] ?? named
  );
}

/** In the result's unit. */
export function readChangeovers(
  column: Series,
  { tables, machines, times: work }: { tables: ChangeoverTable[]; machines: string[]; times: number[][] },
  scale: Scale,
  findings: Findings,
): Changeovers {
  const cells = new Map<string, Value>();
  for (const value of column.values) {
    if (!isGiven(value))
      blame(findings, value, "names no family. Enter the job's family, as in the table of changeovers.");
    else if (!cells.has(fold(value.text))) cells.set(fold(value.text), value);
  }
  const indexes = new Map([...cells.keys()].map((name, index) => [name, index]));
  const families = [...cells.values()].map(({ text }) => text);
  const none = families.map(() => families.map(() => 0));
  const { general, own } = assignTables(tables, machines, findings);
  const used = new Set(
    machines.map((_, machine) => own[machine] ?? general).filter((table) => table !== undefined),
  );
  const missing = new Set<Value>();

  const times = new Map(
    [...used].map((table) => {
      const known = familiesIn(table);
      for (const [name, cell] of cells) {
        // A machine's own table need not list a family that never comes to it.
        if (
          known.has(name) ||
          missing.has(cell) ||
          !column.values.some((value, job) => fold(value.text) === name && comesTo(table, job))
        )
          continue;
        missing.add(cell);
        blame(
          findings,
          cell,
          `names the family ${quote(cell.text)}, which the changeovers in ${table.address} do not have. Correct it, or add it there.`,
        );
      }
      const square = none.map((row) => [...row]);
      const seen = new Map<number, Value>();
      for (const { from, to, time } of table.changes) {
        const [a, b] = [indexes.get(fold(from.text)), indexes.get(fold(to.text))];
        if (a === undefined || b === undefined) continue;
        const earlier = seen.get(a * families.length + b);
        if (earlier && earlier.text !== time.text)
          blame(
            findings,
            time,
            `and ${placeOf(earlier)} give two times for one changeover. Keep one of them.`,
          );
        seen.set(a * families.length + b, time);
        square[a][b] = a === b && /^x$/i.test(time.text) ? 0 : readTime(time, table.unit, scale, findings);
        if (Number.isNaN(square[a][b]) && findings.questions.length === 0) {
          askForUnit(
            findings,
            `The changeover in ${placeOf(time)} cannot be set against the times, as some numbers have no unit.`,
          );
        }
      }
      const oneWay = square.some((row, a) =>
        row.some(
          (time, b) =>
            time > 0 && !isGiven(seen.get(b * families.length + a) ?? { ...column.values[0], kind: "empty" }),
        ),
      );
      if (oneWay)
        findings.notes.push(
          `Some changeovers in ${table.address} are given one way only: the way back was read as taking no time.`,
        );
      return [table, square];
    }),
  );

  function comesTo(table: ChangeoverTable, job: number): boolean {
    return machines.some((_, machine) => (own[machine] ?? general) === table && work[job][machine] > 0);
  }

  const places = [...used].map(
    (table) =>
      `${table.address} for ${table === general ? (own.some(Boolean) ? "the other machines" : "every machine") : list(machines.filter((_, machine) => own[machine] === table).map(quote))}`,
  );
  findings.notes.push(
    `Changeovers go by ${column.title}, from the row's family to the column's: ${list(places)}.`,
  );
  return {
    families,
    family: column.values.map(({ text }) => indexes.get(fold(text)) ?? 0),
    times: machines.map((_, machine) => times.get((own[machine] ?? general)!) ?? none),
  };
}

/** A table is for the machines that its title names, and otherwise for all that have none of their own. */
function assignTables(
  tables: ChangeoverTable[],
  machines: string[],
  findings: Findings,
): { general?: ChangeoverTable; own: (ChangeoverTable | undefined)[] } {
  const own: (ChangeoverTable | undefined)[] = machines.map(() => undefined);
  let general: ChangeoverTable | undefined;
  const twice = (first: ChangeoverTable, second: ChangeoverTable, whom: string): void => {
    findings.faults.push({
      message: `The changeovers in ${first.address} and in ${second.address} are both for ${whom}. Write one machine's name above each, or in its corner.`,
    });
  };
  for (const table of tables) {
    const titles = table.forOneMachine ? table.titles.slice(0, 1) : table.titles;
    const named =
      titles.map((title) => machinesNamed(title, machines)).find((found) => found.length > 0) ?? [];
    for (const machine of named) {
      if (own[machine]) twice(own[machine], table, quote(machines[machine]));
      own[machine] = table;
    }
    if (named.length > 0) continue;
    const stranger = table.forOneMachine ? titles[0] : titles.find(namesSomeMachine);
    if (stranger && !/^(all|\*)/i.test(stranger))
      findings.notes.push(
        `Left out (${quote(stranger)} is no machine of the table): the changeovers in ${table.address}.`,
      );
    else if (general) twice(general, table, "every machine");
    else general = table;
  }
  return { general, own };
}

function namesSomeMachine(title: string): boolean {
  const { trade, words } = readLabel(title);
  return (
    (trade && !words.some((word) => /^(clean|wash|paint)/.test(word))) ||
    words.some(
      (word, i) => (word === "m" || meaningOf(word) === "machine") && /^(\d+|\w)$/.test(words[i + 1] ?? ""),
    )
  );
}

function machinesNamed(title: string, machines: string[]): number[] {
  const words = (text: string): string =>
    ` ${(fold(text.replace(/[([][^)\]]*[)\]]$/, (unit) => (readLabel(unit).words.length > 0 ? unit : ""))).match(/\p{L}+|\d+/gu) ?? []).join(" ")} `;
  const plain = words(title);
  // "De \\ A" is "from \\ to", not machine A, and "Sheet1" is not machine 1.
  if (
    /^sheet ?\d+$/i.test(title) ||
    (FROM.test(plain.split(" ")[1]) && TO.test(plain.split(" ")[2] ?? "") && plain.split(" ").length === 4)
  )
    return [];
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
