// Turns the columns of times into machines. One machine can have several: set-up and run, planned and actual.
import { type Draft, type Field, leaveOut, type Series } from "../columns/fields";
import { type Findings, list, quote } from "../findings";
import { readLabel, says } from "../words/labels";
import { tellApart } from "../columns/names";
import { isTime } from "../cells/values";
import { type Strip, nameOf } from "../cells/view";
import { ACTUAL, meaningOf } from "../words/vocabulary";

/** The words of a header that name the machine, and not which of its times this is. */
function subjectOf({ label }: Field): string {
  return label.words
    .filter((word) => !ACTUAL.test(word) && !["setup", "time"].includes(meaningOf(word) ?? ""))
    .join(" ");
}

export function isSetup({ label }: Pick<Field, "label">): boolean {
  return label.words.some((word) => meaningOf(word) === "setup");
}

export function isActual({ label }: Pick<Field, "label">): boolean {
  return label.words.some((word) => ACTUAL.test(word));
}

export function leaveOutTwins(machines: Field[]): void {
  const subjects = machines.map(subjectOf);
  machines.forEach((field, i) => {
    const twins = machines.filter(
      (other, k) => k !== i && subjects[k] === subjects[i] && isSetup(other) === isSetup(field),
    );
    if (field.chosen) return;
    if (isActual(field) && twins.some((other) => !isActual(other)))
      leaveOut(field, "actual times, not planned ones");
    else if (
      field.label.unit &&
      twins.some(({ label, index }) => index < field.index && label.unit && label.unit !== field.label.unit)
    ) {
      leaveOut(field, "the same times in another unit");
    }
  });
}

export function machinesOf(
  fields: Field[],
  { freeFrom, setups }: { freeFrom?: Strip; setups?: Strip[] },
  findings: Findings,
): Draft["machines"] {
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
    Math.abs(run.index - setup.index) + (run.index < setup.index === isSetup(columns[0]) ? 0.5 : 0);
  const runs = new Map(columns.filter(isSetup).map((setup) => [setup, runOf(setup)]));
  const mains = columns.filter((field) => !runs.get(field));
  if (mains.length < columns.length)
    findings.notes.push("Each machine's set-up time was added to its run time.");
  askAboutParts(mains, findings);

  const gap = mains.slice(1).find(({ strip }) => strip.afterGap);
  if (gap && !mains.slice(1).every(({ strip }) => strip.afterGap)) {
    findings.notes.push(
      `The table was read on past the empty ${gap.strip.axis} before ${nameOf(gap.strip)}.`,
    );
  }
  const withParts = mains.map((field) => [field, ...columns.filter((setup) => runs.get(setup) === field)]);
  const shortest = (field: Field): string | undefined => {
    const { part, group } = field;
    if (!part || !group) return undefined;
    const others = mains.filter((other) => other !== field);
    const ownGroup =
      !others.some((other) => other.group?.text === group.text) && !(group.exact && group.meaning);
    return ownGroup ? group.text : others.some((other) => other.part === part) ? undefined : part;
  };
  const names = tellApart(
    withParts.map(
      ([field, setup], i) =>
        shortest(field) || (setup && nameWithoutPart(field)) || field.header || `Machine ${i + 1}`,
    ),
  );
  return withParts.map((parts, i) => ({
    name: names[i],
    cell: parts[0].cell,
    parts: setups ? [...parts, setupsFor(parts[0], setups)] : parts,
    freeFrom: freeFrom?.values[(parts.find(({ index }) => isTime(freeFrom.values[index])) ?? parts[0]).index],
  }));
}

/** "Saw run" is "Saw". */
function nameWithoutPart({ header }: Field): string {
  return header
    .split(" ")
    .filter((word) => !says(readLabel(word), "time"))
    .join(" ");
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
  const only = (text: string): { label: string; options: { ignore: string[] } } => ({
    label: `Those of ${quote(text)}`,
    options: {
      ignore: [
        ...options.ignore,
        ...parted.filter(({ part, group }) => part !== text && group!.text !== text).map(({ key }) => key),
      ],
    },
  });
  const cause = `${list(parts.map(quote))} stand under each of ${list(groups.map(quote))}.`;
  findings.questions.push({
    text: `${cause} Which columns hold the times?`,
    answers: [
      ...(parts.length <= groups.length ? parts : groups).map(only),
      ...(parts.length > groups.length ? [] : groups.length === 2 ? groups.map(only) : []),
      {
        label: "All: each is a machine",
        options: { machines: [...options.machines, ...parted.map(({ key }) => key)] },
      },
    ],
    option: "ignore",
    message: `${cause} Name the columns that are no machines in the option "ignore", or all of them in "machines".`,
  });
}

function setupsFor(field: Field, rows: Strip[]): Series {
  return {
    ...field,
    label: { ...field.label, words: ["setup"] },
    values: rows.map(({ values }) => values[field.index]),
  };
}
