// What each job is called.
import { isFilled, type Value } from "../../cells/values";
import { type Findings, tell } from "../../findings";
import { type Column, withRoleOf } from "../columns";

/** "A_O1", "J3-20", "7op2", and a textbook's "O23" for the third step of the second job. */
const STEP_ID = /^(.+?)(?:[-_./ ,]+\p{L}{0,9}[-_ ]?|op?|step)(\d+)$/iu;
const TEXTBOOK_ID = /^(op?\d+)(\d)$/i;

/** Its groups are the job and the step. */
export function splitId(id: string): RegExpExecArray | null {
  return TEXTBOOK_ID.exec(id) ?? STEP_ID.exec(id);
}

/** By row: the job's key, which for an order and one of its parts is "4711 / Hub". Undefined if no column names jobs. */
export function keysOf(columns: Column[]): Value[] | undefined {
  const [first, ...others] = withRoleOf(columns, "names").map(({ mapped, values }) =>
    mapped.holds === "ids"
      ? values.map((cell) => ({ ...cell, text: splitId(cell.text)?.[1] ?? cell.text }))
      : values,
  );
  if (others.length === 0) return first;
  return first.map((cell, row) => ({
    ...cell,
    text: [cell, ...others.map((values) => values[row])]
      .filter(isFilled)
      .map(({ text }) => text)
      .join(" / "),
  }));
}

/** Jobs with no name are numbered as listed. Jobs of one name are told apart by a count. */
export function jobNames(texts: (string | undefined)[], numbers: number[], findings: Findings): string[] {
  const names = texts.map((text, job) => text || `Job ${numbers[job]}`);
  const unnamed = names.filter((_, job) => texts[job] === "");
  if (unnamed.length > 0) tell(findings, "unnamed-jobs", { names: unnamed });

  const apart = tellApart(names);
  const repeated = new Set(names.filter((name, job) => name !== apart[job]));
  if (repeated.size > 0) tell(findings, "namesakes", { names: [...repeated] });
  return apart;
}

/** "Pump", "Pump" becomes "Pump", "Pump (2)". */
export function tellApart(names: string[]): string[] {
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let number = (counts.get(name) ?? 0) + 1;
    while (number > 1 && taken.has(`${name} (${number})`)) number++;
    counts.set(name, number);
    return number === 1 ? name : `${name} (${number})`;
  });
}
