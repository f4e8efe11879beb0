// Which columns hold an operation's time.
import { castByHeader, NOT_TIMES } from "./header-and-cells";
import { type Field, leaveOut, leaveOutUnseen } from "./fields";
import { capital, type Findings, list } from "../findings";
import { says } from "../words/labels";
import { isActual, isSetup } from "../steps/machines";
import { couldBeTimes } from "./step-columns";
import { applyUnitColumns } from "./unit-columns";
import { isFilled, isWord, type Value } from "../cells/values";
import { isShown } from "../cells/view";

export function chooseTimes(
  fields: Field[],
  { jobs, machine }: { jobs: Value[]; machine: Field },
  findings: Findings,
): Field[] {
  const numbers = fields.filter(
    (field) =>
      field.role === "machine" ||
      (!field.role &&
        isShown(field.strip) &&
        (couldBeTimes(field, field.values) || says(field.label, "time"))),
  );
  const byJob = (field: Field): boolean =>
    field.values.every(
      (value, i) => jobs[i].text !== jobs[i - 1]?.text || value.text === field.values[i - 1].text,
    );
  const narrow = (some: Field[], test: (field: Field) => boolean): Field[] =>
    some.some(test) ? some.filter(test) : some;
  const tests = [
    (field: Field) => field.chosen,
    (field: Field) => field.label.meaning !== "total",
    (field: Field) => field.label.meaning === "time" || field.label.unit !== undefined,
    (field: Field) => !isActual(field),
    (field: Field) => !byJob(field),
  ];
  const runs = tests.reduce(
    narrow,
    narrow(numbers, (field) => !isSetup(field)),
  );
  const setups =
    runs.some(isSetup) || runs[0]?.label.meaning === "total"
      ? []
      : numbers.filter((field) => isSetup(field) && !isActual(field));
  if (runs.length > 1 && !runs[0].chosen) {
    const cause = `Each row is an operation, and its time could be in ${list(
      runs.map(({ title }) => title),
      "or",
    )}.`;
    const choose = (some: Field[]): { machines: string[] } => ({
      machines: [...findings.options.machines, ...some.map(({ key }) => key)],
    });
    findings.questions.push({
      text: `${cause} Which is it?`,
      answers: [
        ...runs.map((field) => ({ label: capital(field.title), options: choose([field]) })),
        { label: "Their sum", options: choose(runs) },
        {
          label: "Each is a machine, and each row a job",
          options: { ignore: [...findings.options.ignore, machine.key] },
        },
      ],
      option: "machines",
      message: `${cause} Name it in the option "machines"; several are added up.`,
    });
  }
  const times = [...setups, ...runs];
  for (const field of times) field.role = "machine";
  castByHeader(fields, { ...findings, questions: [] });
  for (const field of fields)
    if (!field.role) leaveOut(field, field.values.some(isWord) ? "text" : NOT_TIMES);
  // In an export, "Position" counts an order's lines.
  for (const field of fields)
    if (field.role === "position" && !field.chosen && field.values.every(isFilled))
      leaveOut(field, NOT_TIMES);
  leaveOutUnseen(fields.filter(({ role }) => role !== "ignore"));
  applyUnitColumns(fields);
  return times;
}
