import type { JSX } from "preact";
import type { Place } from "../../../messages/message";
import type { Options } from "../../../shop/options";
import type { Mapping } from "../../../table/mapping/format";
import type { Mend } from "../../../table/outcome";
import { showCell } from "../../actions/following";
import { answerAbout } from "../../actions/answering";
import type { Store } from "../../state/store";
import { hasDueColumn, type ReadTable } from "../../state/table";
import { Button, Message } from "../common/controls";
import { lazy } from "../common/lazy";

const TypedAnswer = lazy(async () => (await import("./TypedAnswer")).TypedAnswer);

/** An answer changes some options, or gives a whole mapping. */
export type OnAnswer = (changes: Partial<Options>, mapping?: Mapping) => void;

interface WarningsProps {
  warnings: string[];
  /** Absent while the table that they are about is not the pane's, or something else is going on. */
  mending?: {
    mends: Mend[];
    options: Options;
    hasDue: boolean;
    onMend: OnAnswer;
    onShow: (cell: Place) => void;
  };
}

/** What could make the plan wrong, in full, each with its mend. */
export function Warnings({ warnings, mending }: WarningsProps): JSX.Element {
  const mends = warnings.map((text) => mending?.mends.find((mend) => mend.text === text));
  const typed = mends.map((mend) => mend && optionToType(mend));
  return (
    <>
      {warnings.map((text, index) => {
        const mend = mends[index];
        // Due dates and releases both need the start, which is asked for once.
        const option = typed.indexOf(typed[index]) === index ? typed[index] : undefined;
        return (
          <Message key={text} tone="warning">
            <p>{text}</p>
            {mend && <Mending mend={mend} option={option} {...mending!} />}
          </Message>
        );
      })}
    </>
  );
}

/** Those of a table as it is read now. A mend reads it again, and does not solve. */
export function TableWarnings({
  store,
  table,
  canMend,
}: {
  store: Store;
  table: ReadTable;
  canMend: boolean;
}): JSX.Element | null {
  const { reading, options } = table;
  if (reading.kind !== "read") return null;
  const mending: WarningsProps["mending"] = {
    mends: reading.mends,
    hasDue: hasDueColumn(table),
    options,
    onMend: (changes, mapping) => answerAbout(store, table, changes, mapping),
    onShow: (cell) => showCell(store, table, cell),
  };
  return <Warnings warnings={reading.warnings} mending={canMend ? mending : undefined} />;
}

/** Its option, unless a button sets that. */
function optionToType({ option, answers }: Mend): Mend["option"] {
  return option && !answers.some((answer) => option in answer.options) ? option : undefined;
}

function Mending(
  props: { mend: Mend; option: Mend["option"] } & NonNullable<WarningsProps["mending"]>,
): JSX.Element {
  const { mend, option, options, hasDue, onMend, onShow } = props;
  const { answers, cell } = mend;
  return (
    <>
      {option && <TypedAnswer option={option} options={options} hasDue={hasDue} onAnswer={onMend} />}
      {answers.map(({ label, options: changes, mapping }) => (
        <Button key={label} onClick={() => onMend(changes, mapping)}>
          {label}
        </Button>
      ))}
      {cell && (
        <Button look="link" onClick={() => onShow(cell)}>
          Go to {cell.address}
        </Button>
      )}
    </>
  );
}
