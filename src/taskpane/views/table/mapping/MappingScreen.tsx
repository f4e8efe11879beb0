import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { hasChoices } from "../../../../excel/shops";
import { sortedBy } from "../../../../shop/numbers";
import { counted } from "../../../../shop/wording";
import { idOf, type TableMapping } from "../../../../table/mapping/format";
import type { Fault, TableSummary } from "../../../../table/outcome";
import { showCell } from "../../../actions/following";
import {
  acceptMapping,
  answerInDraft,
  closeMapping,
  editMapping,
  forgetMapping,
  readDraft,
  shownBy,
  undoEdit,
} from "../../../actions/mapping";
import { isGuess } from "../../../actions/open-mapping";
import type { MappingDraft } from "../../../state/mapping-draft";
import { layoutIn, type ReadTable } from "../../../state/table";
import { Button, Fold, ProgressBar } from "../../common/controls";
import { lazy } from "../../common/lazy";
import { Notes } from "../../common/Notes";
import type { PaneProps } from "../../props";
import "../../styles/mapping.css";
import { type OnAnswer, Warnings } from "../Warnings";
import { Outcome } from "./Outcome";
import type { TableProps } from "./props";
import { TableFields } from "./TableFields";

const MappingFile = lazy(async () => (await import("./MappingFile")).MappingFile);

interface MappingScreenProps extends PaneProps {
  table: ReadTable;
  draft: MappingDraft;
}

/** Where the planner checks and corrects how the tables are read, over the first jobs as they would be planned. */
export function MappingScreen({ store, table, draft, locale }: MappingScreenProps): JSX.Element {
  const { edits, goOn } = draft;
  const { reading, mapping } = shownBy(edits, table);
  const layout = layoutIn(reading);
  const isReading = edits.length > 0 && !edits.at(-1)!.reading;
  const [title, warned] = [useRef<HTMLHeadingElement>(null), useRef<HTMLDivElement>(null)];
  useLayoutEffect(() => void readDraft(store), [table]);
  useLayoutEffect(() => {
    window.scrollTo(0, 0);
    // Only within the pane: the focus must never be taken from a cell.
    if (document.hasFocus()) title.current!.focus();
    return () => window.scrollTo(0, 0);
  }, []);

  // The tables that are used come first, and none moves while it is being changed.
  const [usedAtFirst] = useState(() =>
    mapping.tables.filter(({ kind }) => kind !== "unused").map(({ name }) => name),
  );
  const tables = sortedBy(mapping.tables, ({ name }) => Number(!usedAtFirst.includes(name)));
  const summaryOfTable = ({ name }: TableMapping): TableSummary | undefined =>
    layout?.tables.find((summary) => summary.name === name);
  const summaryOf: TableProps["summaryOf"] = (own, column) => {
    const { columns = [] } = layout?.mapping.tables.find(({ name }) => name === own.name) ?? {};
    return summaryOfTable(own)?.columns[columns.findIndex((other) => idOf(other) === idOf(column))];
  };
  const edit: TableProps["edit"] = (change, control) => void editMapping(store, change, control);

  const { options } = table;
  const onAnswer: OnAnswer = (changes, whole) => void answerInDraft(store, changes, whole);
  const onShow = (cell: Omit<Fault, "message">): void => void showCell(store, table, cell);
  const { mends = [], notes = [] } = reading.kind === "read" ? reading : {};
  const hasDue = mapping.tables.some(({ columns }) => columns?.some(({ role }) => role === "due"));
  const mending = { mends, options, hasDue, onMend: onAnswer, onShow };
  // Without a start the plan has no dates, so that is asked before all else.
  const [aboutStart, warnings] = [true, false].map((isStart) =>
    mends.filter(({ option }) => (option === "start") === isStart).map(({ text }) => text),
  );
  const remarks = notes.slice(mends.length);

  return (
    <div class="stack mapping">
      <div>
        <h2 class="title" ref={title} tabIndex={-1}>
          How the table is read
        </h2>
        <small>
          {isGuess(table) && "This reading is a guess, so you are asked once. "}
          If the jobs below look wrong, change what the columns are.
        </small>
      </div>
      <Warnings warnings={aboutStart} mending={mending} />
      <div>
        {tables.map((own) => (
          <TableFields
            key={own.name}
            {...{ mapping, summaryOf, edit, locale }}
            table={own}
            summary={summaryOfTable(own)}
          />
        ))}
        {remarks.length > 0 && (
          <Fold title="Notes" summary={counted(remarks.length, "note", locale)}>
            <Notes notes={remarks} />
          </Fold>
        )}
        <Fold title="Mapping file" summary="Save, open or copy">
          <MappingFile mapping={mapping} onLoad={(loaded) => edit(() => loaded)} />
        </Fold>
        {hasChoices(table.shop) && (
          <Button look="link" onClick={() => forgetMapping(store)}>
            Forget my choices for this table
          </Button>
        )}
      </div>
      <div ref={warned} class="stack" tabIndex={-1} hidden={warnings.length === 0}>
        <Warnings warnings={warnings} mending={mending} />
      </div>
      <section class="stack tight dock" aria-label="What this reading gives" aria-busy={isReading}>
        {isReading && <ProgressBar label="Reading the tables" />}
        <Outcome {...{ reading, options, locale, onAnswer, onShow }} />
        {warnings.length > 0 && (
          <Button
            look="link"
            icon="warning"
            onClick={() => {
              warned.current!.focus({ preventScroll: true });
              warned.current!.scrollIntoView();
            }}
          >
            <span>
              {warnings.length > 1 ? `${warnings.length} warnings, such as` : "Warning"}: {warnings[0]}
            </span>
          </Button>
        )}
        <div class="row">
          <Button
            look="primary"
            disabled={isReading || !layout || reading.kind === "question"}
            onClick={() => acceptMapping(store)}
          >
            {goOn && reading.kind !== "refused" ? "Accept and solve" : "Accept"}
          </Button>
          <Button disabled={edits.length === 0} onClick={() => undoEdit(store)}>
            Undo
          </Button>
          <Button onClick={() => closeMapping(store)}>Cancel</Button>
        </div>
      </section>
    </div>
  );
}
