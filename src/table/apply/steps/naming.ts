// Jobs and machines that are named in cell after cell, not always in the same way.
import { count, groupBy } from "../../cells/patterns";
import { partOf } from "../../cells/read-cell";
import type { Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { seriesOf } from "../../words/labels";
import { OR_SIGN } from "../../words/marks";
import { nearSpellings, plainMachine, plainName } from "../../words/spelling";
import { type DraftMachine, machineNamed } from "./draft";

/** Shorter names differ by a letter on purpose, as Cap and Cam do. */
const SHORTEST_SLIP = { job: 5, machine: 3 };

/** The cells' indexes for each job or machine. Other spellings of a name get a note, and near misses a warning. */
export function groupNames(cells: Value[], kind: "job" | "machine", findings: Findings): number[][] {
  const groups = groupBy(cells.map(({ text }) => (kind === "job" ? plainName : plainMachine)(text)));
  const pairs = groups.flatMap((rows) => {
    const [name, ...others] = new Set(rows.map((row) => cells[row].text));
    return others.map((other): [string, string] => [other, name]);
  });
  if (pairs.length > 0) tell(findings, "spellings", { kind, pairs });

  const single = groups.filter(({ length }) => length === 1).map(([row]) => cells[row]);
  // Where many come up just once, that is no sign of a slip.
  if (single.length === 0 || single.length * 2 > groups.length) return groups;
  const usual = groups.filter(({ length }) => length > 1).map(([row]) => cells[row].text);
  const near = new Map(usual.flatMap((name) => nearSpellings(name).map((spelling) => [spelling, name])));
  for (const cell of single) {
    const like = nearSpellings(cell.text)
      .map((spelling) => near.get(spelling))
      .find(Boolean);
    if (like && cell.text.length >= SHORTEST_SLIP[kind])
      tell(findings, "near-miss", { kind, name: cell.text, like }, [cell]);
  }
  return groups;
}

/** The machines that the cells name, and for each cell the ones that it names: several are choices. */
export function machinesIn(
  cells: Value[],
  findings: Findings,
): { machines: DraftMachine[]; byCell: number[][] } {
  const lists = listsAmong([...new Set(cells.map(({ text }) => text))]);
  const example = cells.find(({ text }) => lists.has(text));
  if (example) tell(findings, "several-machines", { text: example.text }, [example]);

  const mentions = cells.flatMap((cell, index) => {
    const named = lists.get(cell.text)?.map((name) => partOf(cell, name)) ?? [cell];
    return named.map((value) => ({ index, ...machineNamed(spelt(value), value) }));
  });
  const names = mentions.map(({ name, cell }) => (name === cell!.text ? cell! : { ...cell!, text: name }));
  const machineOf: number[] = [];
  const machines = groupNames(names, "machine", findings).map((group, machine): DraftMachine => {
    for (const mention of group) machineOf[mention] = machine;
    const { name, cell } = mentions[group[0]];
    return { name, cell, count: group.map((mention) => mentions[mention].count).find(Boolean) };
  });
  const byCell: number[][] = cells.map(() => []);
  mentions.forEach(({ index }, mention) => {
    if (!byCell[index].includes(machineOf[mention])) byCell[index].push(machineOf[mention]);
  });
  return { machines, byCell };
}

/** "M1, M2" is two machines, and so is "Saw/Laser" if either comes up elsewhere. "Cut/Bend" alone is one. */
function listsAmong(texts: string[]): Map<string, string[]> {
  const parts = texts.map((text) => {
    const inner = /^[[{(](.*)[\]})]$/.exec(text)?.[1];
    const names = (inner ?? text).split(OR_SIGN).map((name) => name.replace(/^['"]|['"]$/g, "").trim());
    return { text, names: names.filter(Boolean), bracketed: inner !== undefined };
  });
  const uses = new Map<string, number>();
  for (const name of parts.flatMap(({ names }) => names.map(plainMachine)))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  const isList = ({ text, names, bracketed }: (typeof parts)[number]): boolean => {
    if (bracketed || names.length < 2) return bracketed && names.length > 0;
    const oneSeries = names.every((name) => seriesOf(name) && seriesOf(name) === seriesOf(names[0]));
    const known = count(names, (name) =>
      texts.some((other) => other !== text && plainMachine(other) === plainMachine(name)),
    );
    return (
      / or /i.test(text) ||
      known === names.length ||
      names.every((name) => uses.get(plainMachine(name))! > 1) ||
      (oneSeries && !/^\d+\/\d+$/.test(text)) ||
      (known > 0 && !text.includes("/"))
    );
  };
  return new Map(parts.filter(isList).map(({ text, names }) => [text, names]));
}

/** Machine 1 is one machine, even where a program wrote it as 1.0 or 1E+00. */
function spelt({ kind, text, amount }: Value): string {
  return kind === "number" && Number.isInteger(amount) && /\.0$|e\+/i.test(text) ? String(amount) : text;
}
