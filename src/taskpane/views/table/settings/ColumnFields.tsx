import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Options } from "../../../../shop/options";
import type { Shape } from "../../../../table/mapping/format";
import type { ColumnSummary, Layout } from "../../../../table/outcome";
import { withLayout, optionsWithRole } from "../../../../table/corrections";
import type { ReadTable } from "../../../state/table";
import { Button } from "../../common/controls";
import { Radios, Select, SelectField, type Choice } from "../../common/fields";
import type { OptionsProps } from "../OptionField";

type Role = ColumnSummary["role"];

const SHAPES: Choice<Shape>[] = [
  { value: "jobs", label: "A job, with a time for each machine" },
  { value: "steps", label: "One step of a job" },
  { value: "routes", label: "A job's route of machines and times" },
];

/** What says where and how long a job is worked on depends on the table's shape. */
const WORK_ROLES: Record<Shape, Choice<Role>[]> = {
  jobs: [
    { value: "machine", label: "Machine" },
    { value: "choice", label: "Or the machine before" },
    { value: "routeColumn", label: "Route" },
  ],
  steps: [
    { value: "machineColumn", label: "Machine's name" },
    { value: "stepColumn", label: "Step" },
    { value: "machine", label: "Time" },
    { value: "counts", label: "Number of machines" },
  ],
  routes: [
    { value: "machine", label: "Time" },
    { value: "routeColumn", label: "Route" },
  ],
};

const JOB_ROLES: Choice<Role>[] = [
  { value: "due", label: "Due date" },
  { value: "release", label: "Earliest start" },
  { value: "importance", label: "Importance" },
  { value: "quantity", label: "Quantity" },
  { value: "position", label: "Fixed position" },
  { value: "family", label: "Changeover family" },
  { value: "status", label: "Status" },
  { value: "at", label: "Running at" },
  { value: "left", label: "Time left" },
  { value: "ignore", label: "Not used" },
];

const MOST_IMPORTANT: Choice<Options["mostImportant"]>[] = [
  {
    value: "highest",
    label: "The highest number",
    hint: "A job with 3 counts three times as much as one with 1.",
  },
  { value: "lowest", label: "The lowest number", hint: "Priority 1 is the most urgent." },
];

interface ColumnFieldsProps extends OptionsProps {
  table: ReadTable;
  /** Absent while the planner has chosen nothing for this table. */
  onForget?: () => void;
}

/** Where the planner corrects the reading. */
export function ColumnFields({
  table: { reading },
  options,
  onChange,
  onForget,
}: ColumnFieldsProps): JSX.Element {
  const layout = reading.kind === "no-table" ? undefined : reading.layout;
  const line = layout?.jobsIn === "columns" ? "Row" : "Column";
  const has = (role: Role): boolean => layout?.columns.some((column) => column.role === role) ?? false;
  const replaceWith = (next: Options): void => onChange(differences(options, next));
  // A large table takes seconds to read again. Until then its lists show the roles that were picked.
  const [picked, setPicked] = useState({ reading, roles: new Map<string, Role>() });
  const roles = picked.reading === reading ? picked.roles : new Map<string, Role>();

  return (
    <>
      {layout?.shape !== "steps" && (
        <div class="stack tight">
          <Button
            icon="swap"
            onClick={() =>
              replaceWith(withLayout(options, { jobsIn: layout?.jobsIn === "columns" ? "rows" : "columns" }))
            }
          >
            Swap rows and columns
          </Button>
        </div>
      )}
      {layout && (
        <SelectField
          label={`Each ${layout.jobsIn === "rows" ? "row" : "column"} is`}
          value={layout.shape}
          choices={SHAPES}
          onChange={(shape) => replaceWith(withLayout(options, { layout: shape }))}
        />
      )}
      <div class="stack tight">
        {layout?.columns.map((column, index) => {
          const before = layout.columns.slice(0, index).findLast(({ role }) => role === "machine");
          const name = column.header || `${line} ${column.key}`;
          return (
            <div key={column.key} class="column">
              <div>
                <p title={name}>{name}</p>
                <small>{column.samples.filter(Boolean).join(" · ")}</small>
              </div>
              <Select
                label={`What ${name} is`}
                value={roles.get(column.key) ?? column.role}
                choices={rolesFor(layout, column, before)}
                onChange={(role) => {
                  setPicked({ reading, roles: new Map([...roles, [column.key, role]]) });
                  replaceWith(optionsWithRole(options, column, role, before));
                }}
              />
              <small class="reason">{column.reason}</small>
            </div>
          );
        })}
      </div>
      {has("quantity") && <small>The times are per piece, and are multiplied by the quantity.</small>}
      {has("importance") && (
        <Radios
          label="Which job is the most important?"
          value={options.mostImportant}
          choices={MOST_IMPORTANT}
          onChange={(mostImportant) => onChange({ mostImportant })}
        />
      )}
      {onForget && (
        <Button look="link" onClick={onForget}>
          Forget my choices for this table
        </Button>
      )}
    </>
  );
}

function rolesFor({ shape }: Layout, { role }: ColumnSummary, machineBefore?: ColumnSummary): Choice<Role>[] {
  const work = WORK_ROLES[shape].filter(({ value }) => value !== "choice" || machineBefore);
  const offered: Choice<Role>[] = [{ value: "names", label: "Job names" }, ...work, ...JOB_ROLES];
  // The list must show the role that a column has, even one that is unusual in this shape.
  const own = Object.values(WORK_ROLES)
    .flat()
    .find(({ value }) => value === role);
  return own && !offered.some(({ value }) => value === role) ? [own, ...offered] : offered;
}

/** Only what has changed is saved, or it would undo a co-author's choices. An undefined value unsets its option. */
function differences(from: Options, to: Options): Partial<Options> {
  const names = Object.keys({ ...from, ...to }) as (keyof Options)[];
  const changed = names.filter((name) => JSON.stringify(from[name]) !== JSON.stringify(to[name]));
  return Object.fromEntries(changed.map((name) => [name, to[name]]));
}
