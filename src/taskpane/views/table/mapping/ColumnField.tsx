import type { JSX } from "preact";
import { stateReader } from "../../../../table/apply/statuses";
import { withColumn, withRole, withStatusWord } from "../../../../table/mapping/edits";
import { idOf, type Mapping } from "../../../../table/mapping/format";
import { plainPhrase, type State } from "../../../../table/words/progress";
import { type Choice, Radios, Select } from "../../common/fields";
import type { ColumnProps } from "./props";
import { TimeFields } from "./TimeFields";
import { type ListedRole, listedRole, machineBefore, nameOf, rolesFor } from "./words";

const SAMPLES = 6;

const MOST_IMPORTANT: Choice<Mapping["mostImportant"]>[] = [
  {
    value: "highest",
    label: "The highest number",
    hint: "A job with 3 counts three times as much as one with 1.",
  },
  { value: "lowest", label: "The lowest number", hint: "Priority 1 is the most urgent." },
];

const STATES: Choice<State | undefined>[] = [
  { value: "open", label: "Not begun" },
  { value: "running", label: "Running" },
  { value: "done", label: "Done" },
  { value: "hold", label: "On hold" },
];

/** A column with a few of its values, its role, and what else that role needs to know. */
export function ColumnField(props: ColumnProps): JSX.Element {
  const { mapping, table, column, summaryOf, edit } = props;
  const summary = summaryOf(table, column);
  const name = nameOf(column);
  const at = { table: table.name, column: idOf(column) };
  const isUnused = column.role === "ignore" && !column.matches;
  const texts = summary?.values?.map(({ text }) => text) ?? summary?.samples;
  const samples = summary?.gone ? "No longer there" : texts?.filter(Boolean).slice(0, SAMPLES).join(" · ");

  function withListedRole(before: Mapping, role: ListedRole): Mapping {
    if (role === "alsoKey") return withRole(before, at, "names", true);
    if (role !== "choice") return withColumn(withRole(before, at, role), at, { choiceOf: undefined });
    return withColumn(withRole(before, at, "machine"), at, {
      choiceOf: machineBefore(table, column),
      setupOf: undefined,
    });
  }

  return (
    <div class={`column ${isUnused ? "unused" : ""}`}>
      <div>
        <p title={summary?.reason}>{name}</p>
        <small title={samples} class={summary?.gone && "bad"}>
          {samples}
        </small>
      </div>
      <Select
        label={`What ${name} is`}
        value={listedRole(table, column)}
        choices={rolesFor(mapping, table, column)}
        onChange={(role) => edit((before) => withListedRole(before, role), `role of ${at.column}`)}
      />
      {isUnused && !column.chosen && summary && <small>Why not: {summary.reason}</small>}
      {column.role === "machine" && <TimeFields {...props} />}
      {(column.role === "status" || column.role === "orderStatus") && <StatusWords {...props} />}
      {column.role === "importance" && (
        <Radios
          label="Which job is the most important?"
          value={mapping.mostImportant ?? "highest"}
          choices={MOST_IMPORTANT}
          onChange={(mostImportant) => edit((before) => ({ ...before, mostImportant }))}
        />
      )}
    </div>
  );
}

function StatusWords({ mapping, table, column, summaryOf, edit }: ColumnProps): JSX.Element {
  const stateOf = stateReader(mapping);
  const texts = (summaryOf(table, column)?.values ?? []).map(({ text }) => text).filter(plainPhrase);
  const words = [...new Map(texts.map((text) => [plainPhrase(text), text])).values()];
  return (
    <div class="stack tight status-words">
      {words.map((word) => (
        <div key={word} class="pair">
          <small>“{word}” means</small>
          <Select
            label={`What “${word}” means`}
            value={stateOf(word)}
            choices={stateOf(word) ? STATES : [{ value: undefined, label: "Choose…" }, ...STATES]}
            onChange={(state) =>
              state && edit((before) => withStatusWord(before, word, state), `word ${word}`)
            }
          />
        </div>
      ))}
    </div>
  );
}
