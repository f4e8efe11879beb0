import Papa from "papaparse";
import type { Result } from "../library/flowshop";

/** What a spreadsheet takes for the start of a formula, after any spaces. Japanese Excel takes the wide signs too. */
const FORMULA = /^[\s\p{Cc}]*[=+\-@＝＋－＠]/u;

/** A row for each step of the JSON's `steps`. The byte order mark tells Excel that it is UTF-8. */
export function resultCsv({ steps, clock }: Omit<Result, "reading">): string {
  const fields = [
    "Job",
    "Step",
    "Machine",
    "Copy",
    "Start",
    "End",
    "Changeover",
    ...(clock ? ["Starts at", "Ends at"] : []),
  ];
  const data = steps.map(({ job, step, machine, copy, start, end, changeover, startsAt, endsAt }) => [
    ...[asText(job), step, asText(machine), copy, start, end, changeover],
    // With the T, a spreadsheet would not see a date.
    ...[startsAt, endsAt].flatMap((moment) => moment?.replace("T", " ") ?? []),
  ]);
  return `\uFEFF${Papa.unparse({ fields, data })}\r\n`;
}

/** Where a semicolon or a tab separates cells, a spreadsheet splits a name there, even within quotes. */
function asText(name: string): string {
  return name.replace(/[^;\t\r\n]+/g, (part) => (FORMULA.test(part.replaceAll('"', "")) ? `'${part}` : part));
}
