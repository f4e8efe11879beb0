// One table of changeovers as a time for every pair of the jobs' families.
import { foldText } from "../../../shop/fold-text";
import type { ChangeoverTable } from "../../cells/changeover-tables";
import { isGiven, type Value } from "../../cells/values";
import { about, type Findings, tell } from "../../findings";
import { ANY_FAMILY, CROSSED_OUT, FORBIDDEN } from "../../words/marks";
import { askForUnit, readTime, type Scale } from "./amounts";

interface Families {
  families: string[];
  /** By folded name. */
  indexes: Map<string, number>;
}

/** In place of a family's index. */
const ANY = -1;

/** A family may itself be called Other. */
export function isAny(name: string, indexes: Families["indexes"]): boolean {
  return !indexes.has(name) && ANY_FAMILY.test(name);
}

/** A row that names both families comes before those that name one, of which the longer holds, and then Any to Any. */
export function readSquare(
  table: ChangeoverTable,
  { families, indexes }: Families,
  scale: Scale,
  findings: Findings,
): { times: number[][]; forbidden?: boolean[][] } {
  const entries = readEntries(table, indexes, scale, findings);
  const entry = (from: number, to: number): number | undefined => entries.get(from)?.get(to)?.time;
  const [leaving, reaching] = [families.map((_, a) => entry(a, ANY)), families.map((_, b) => entry(ANY, b))];
  const usual = entry(ANY, ANY);
  function timeOf(a: number, b: number): number | undefined {
    const own = entry(a, b);
    if (own !== undefined || a === b) return own;
    return (leaving[a] ?? reaching[b]) === undefined ? usual : Math.max(leaving[a] ?? 0, reaching[b] ?? 0);
  }

  const times = families.map((_, a) => families.map((_, b) => timeOf(a, b) ?? 0));
  if (times.some((row, a) => row.some((time, b) => time > 0 && timeOf(b, a) === undefined)))
    tell(findings, "one-way", { table: table.address });
  if (!times.some((row) => row.includes(Infinity))) return { times };

  const nameOf = (index: number): string => families[index] ?? "any other";
  const pairs = [...entries].flatMap(([a, row]) =>
    [...row]
      .filter(([, { time }]) => time === Infinity)
      .map(([b]): [string, string] => [nameOf(a), nameOf(b)]),
  );
  tell(findings, "changeovers-forbidden", { table: table.address, pairs });
  return {
    times: times.map((row) => row.map((time) => (time === Infinity ? 0 : time))),
    forbidden: times.map((row) => row.map((time) => time === Infinity)),
  };
}

/** By the family before, and then the one after. A forbidden one takes for ever, and an empty cell has no time. */
type Entries = Map<number, Map<number, { cell: Value; time?: number }>>;

function readEntries(
  { changes, unit }: ChangeoverTable,
  indexes: Families["indexes"],
  scale: Scale,
  findings: Findings,
): Entries {
  const indexOf = ({ text }: Value): number | undefined =>
    isAny(foldText(text), indexes) ? ANY : indexes.get(foldText(text));
  function timeIn(cell: Value, withinFamily: boolean): number | undefined {
    if (FORBIDDEN.test(cell.text)) return withinFamily && CROSSED_OUT.test(cell.text) ? 0 : Infinity;
    // A dash says that it takes no time, whatever holds for any family.
    if (!isGiven(cell)) return cell.kind === "skip" ? 0 : undefined;
    const time = readTime(cell, unit, scale, findings);
    if (Number.isNaN(time) && findings.questions.length === 0)
      askForUnit(findings, about("unit-needed", { text: cell.text }, [cell]));
    return time;
  }

  const entries: Entries = new Map();
  for (const { from, to, time: cell } of changes) {
    const [a, b] = [indexOf(from), indexOf(to)];
    if (a === undefined || b === undefined) continue;
    const row = entries.get(a) ?? entries.set(a, new Map()).get(a)!;
    const earlier = row.get(b)?.cell;
    if (earlier && earlier.text !== cell.text) tell(findings, "two-changeovers", {}, [cell, earlier]);
    row.set(b, { cell, time: timeIn(cell, a === b && a !== ANY) });
  }
  return entries;
}
