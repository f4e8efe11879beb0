import type { JSX } from "preact";
import type { Options } from "../../../shop/options";
import type { Role } from "../../../table/outcome";
import { withLayout, withRole } from "../../../table/corrections";
import type { ReadTable } from "../../state/table";
import { Button, Fold } from "../common/controls";
import { Radios, Select, type Choice } from "../common/fields";
import type { OptionsProps } from "./OptionField";

const ROLES: Choice<Role>[] = [
  { value: "names", label: "Job names" },
  { value: "machine", label: "Machine" },
  { value: "due", label: "Due date" },
  { value: "release", label: "Earliest start" },
  { value: "importance", label: "Importance" },
  { value: "quantity", label: "Quantity" },
  { value: "position", label: "Fixed position" },
  { value: "family", label: "Changeover family" },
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

interface ColumnsFoldProps extends OptionsProps {
  table: ReadTable;
  /** Absent while the planner has chosen nothing for this table. */
  onForget?: () => void;
}

/** Where the planner corrects the reading. */
export function ColumnsFold({
  table: { reading },
  options,
  onChange,
  onForget,
}: ColumnsFoldProps): JSX.Element {
  const layout = reading.kind === "no-table" ? undefined : reading.layout;
  const line = layout?.jobsIn === "columns" ? "Row" : "Column";
  const has = (role: Role): boolean => layout?.columns.some((column) => column.role === role) ?? false;
  const replaceWith = (next: Options): void => onChange(differences(options, next));

  return (
    <Fold title="How the table is read" summary={onForget ? "Your choice" : undefined}>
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
          {layout && <small>Now each {layout.jobsIn === "rows" ? "row" : "column"} is a job.</small>}
        </div>
      )}
      <div class="stack tight">
        {layout?.columns.map((column) => {
          const name = column.header || `${line} ${column.key}`;
          return (
            <div key={column.key} class="column">
              <div>
                <p title={name}>{name}</p>
                <small>{column.samples.filter(Boolean).join(" · ")}</small>
              </div>
              <Select
                label={`What ${name} is`}
                value={column.role}
                choices={ROLES}
                onChange={(role) => replaceWith(withRole(options, column, role))}
              />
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
    </Fold>
  );
}

/** Only what has changed is saved, or it would undo a co-author's choices. An undefined value unsets its option. */
function differences(from: Options, to: Options): Partial<Options> {
  const names = Object.keys({ ...from, ...to }) as (keyof Options)[];
  const changed = names.filter((name) => JSON.stringify(from[name]) !== JSON.stringify(to[name]));
  return Object.fromEntries(changed.map((name) => [name, to[name]]));
}
