import type { JSX } from "preact";
import type { Unit } from "../../../../shop/problem";
import { withColumn, withSetUp } from "../../../../table/mapping/edits";
import { type ColumnMapping, idOf, type TimeKind } from "../../../../table/mapping/format";
import { type Choice, Select, TextField } from "../../common/fields";
import type { ColumnProps } from "./props";
import { machinesBeside, nameOf, shapeOf } from "./words";

const WAYS: Choice<TimeKind | "lot">[] = [
  { value: "job", label: "For the whole job" },
  { value: "set-up", label: "Set-up" },
  { value: "piece", label: "Per piece" },
  { value: "lot", label: "Per so many pieces" },
  { value: "rate", label: "A rate" },
];
const UNITS: Unit[] = ["seconds", "minutes", "hours", "days"];
const USUAL_LOT = 100;

/** How a column's numbers make a time, and in which unit. */
export function TimeFields({ mapping, table, column, edit }: ColumnProps): JSX.Element {
  const { time = "job", pieces, unit, setupOf } = column;
  const name = nameOf(column);
  const at = { table: table.name, column: idOf(column) };
  const change = (changes: Partial<ColumnMapping>, control?: string): void =>
    edit(
      (before) => withColumn(before, at, { ...changes, chosen: true }),
      control && `${control} of ${at.column}`,
    );
  const way = time === "piece" && pieces !== undefined ? "lot" : time;
  const machines = shapeOf(mapping) === "jobs" ? machinesBeside(table, at.column) : [];
  const usual = table.unit ?? mapping.unit;
  const inUnit = (own: Unit): string => (time === "rate" ? `Pieces per ${own.slice(0, -1)}` : `In ${own}`);
  const lacksQuantity =
    (time === "piece" || time === "rate") &&
    !mapping.tables.some(
      ({ kind, columns }) => kind !== "unused" && columns?.some(({ role }) => role === "quantity"),
    );

  function chooseWay(next: typeof way): void {
    const place = table.columns!.indexOf(column);
    // A set-up most often stands just before its machine.
    const owner = machines.find((other) => table.columns!.indexOf(other) > place) ?? machines.at(-1);
    if (next === "set-up")
      return edit((before) => withSetUp(before, at, owner && idOf(owner)), `way of ${at.column}`);
    change(
      {
        time: next === "lot" ? "piece" : next,
        pieces: next === "lot" ? USUAL_LOT : undefined,
        setupOf: undefined,
        ...(next === "rate" && !unit && { unit: "hours" }),
      },
      "way",
    );
  }

  return (
    <div class="stack tight">
      <div class="pair">
        <Select label={`How ${name} counts`} value={way} choices={WAYS} onChange={chooseWay} />
        <Select
          label={`Unit of ${name}`}
          value={unit}
          choices={[
            { value: undefined, label: usual ? `As the table: ${usual}` : "Unit as in the cells" },
            ...UNITS.map((value) => ({ value, label: inUnit(value) })),
          ]}
          onChange={(unit) => change({ unit }, "unit")}
        />
      </div>
      {way === "lot" && (
        <TextField
          label="For how many pieces?"
          owner={name}
          value={String(pieces)}
          onChange={(text) =>
            /^[1-9]\d{0,8}$/.test(text)
              ? change({ pieces: Number(text) })
              : "Not taken. Please type a whole number, such as 1000."
          }
        />
      )}
      {way === "set-up" && machines.length > 0 && (
        <Select
          label={`Whose set-up ${name} is`}
          value={setupOf}
          choices={[
            ...machines.map((machine) => ({
              value: idOf(machine),
              label: `Added to ${nameOf(machine)}`,
            })),
            { value: undefined, label: "A step of its own" },
          ]}
          onChange={(owner) => edit((before) => withSetUp(before, at, owner), `owner of ${at.column}`)}
        />
      )}
      {lacksQuantity && <small class="bad">No column is the Quantity yet, so each job is one piece.</small>}
    </div>
  );
}
