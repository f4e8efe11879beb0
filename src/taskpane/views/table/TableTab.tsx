import type { JSX } from "preact";
import { hasChoices, optionsFor } from "../../../excel/shops";
import type { Options } from "../../../shop/options";
import { changeOptions } from "../../actions/choosing";
import { addExample, showCell } from "../../actions/following";
import { describeProblem, planNoun } from "../format";
import { answerAbout } from "../../actions/answering";
import { openMapping } from "../../actions/open-mapping";
import { solveSelection } from "../../actions/solving";
import { shopOf, type State } from "../../state/store";
import { isTableOf, sourceOf, type ReadTable } from "../../state/table";
import { Button, Message } from "../common/controls";
import { lazy } from "../common/lazy";
import type { PaneProps } from "../props";
import { Notes } from "../common/Notes";
import { Preview } from "./Preview";
import { Progress } from "../common/Progress";
import { SettingFolds } from "./SettingFolds";
import { StartNow } from "./StartNow";
import { TableWarnings } from "./Warnings";

const Faults = lazy(async () => (await import("./Faults")).Faults);
const MappingScreen = lazy(async () => (await import("./mapping/MappingScreen")).MappingScreen);
const QuestionCard = lazy(async () => (await import("./QuestionCard")).QuestionCard);
const StandingTicks = lazy(async () => (await import("../replan/StandingTicks")).StandingTicks);
const Welcome = lazy(async () => (await import("./Welcome")).Welcome);

type TableTabProps = PaneProps & { state: State };

/** How the selection is read, the Solve button, and every setting, folded away. */
export function TableTab({ store, state, locale }: TableTabProps): JSX.Element | null {
  const { table, saved, activity } = state;
  const progress = activity && <Progress activity={activity} locale={locale} />;
  if (!table)
    return progress ?? (state.notice ? null : <small role="status">Select your table of times.</small>);

  const draft = state.mappingDraft;
  if (draft && isTableOf(table, draft.shop)) return <MappingScreen {...{ store, table, draft, locale }} />;

  const reading = table.kind === "table" ? table.reading : undefined;
  if (table.kind !== "table" || (reading?.kind === "no-table" && !hasChoices(table.shop))) {
    const reason = table.kind === "too-large" || table.kind === "result" ? table.message : undefined;
    const hasCells = table.kind === "table" && table.id.address.includes(":");
    return (
      progress ?? (
        <div class="stack">
          <Welcome reason={reason} onExample={(sheet) => addExample(store, sheet)} />
          {hasCells && (
            <Button look="link" onClick={() => openMapping(store, table)}>
              These cells are my table: say how to read them
            </Button>
          )}
        </div>
      )
    );
  }

  const options = optionsFor(shopOf(state, table.shop));
  return (
    <div class="stack">
      <Verdict store={store} state={state} locale={locale} table={table} options={options} />
      {progress}
      {reading?.kind === "read" && (
        <Notes notes={reading.notes.filter((note) => !reading.warnings.includes(note))} />
      )}
      <SettingFolds store={store} state={state} table={table} options={options} locale={locale} />
      {saved.fromNewerVersion && (
        <Message tone="warning">
          <p>
            A newer Flowshop saved this workbook's settings. They are not used, and changes made here are not
            saved.
          </p>
        </Message>
      )}
    </div>
  );
}

function Verdict(props: TableTabProps & { table: ReadTable; options: Options }): JSX.Element {
  const { store, state, locale, table, options } = props;
  const { reading } = table;
  const heading = (title: string): JSX.Element => (
    <div role="status">
      <h2 class="title">{title}</h2>
      <small>{sourceOf(table)}</small>
    </div>
  );

  switch (reading.kind) {
    case "no-table":
      return <p>{reading.message}</p>;
    case "refused":
      return (
        <>
          {heading(
            reading.faults.length === 1
              ? "One thing to correct"
              : `${reading.faults.length.toLocaleString(locale)} things to correct`,
          )}
          <Faults faults={reading.faults} onShow={(fault) => showCell(store, table, fault)} />
        </>
      );
    case "question":
      return (
        <>
          {heading("One question first")}
          {!state.activity && (
            <QuestionCard
              question={reading.question}
              options={options}
              onAnswer={(changes, mapping) => answerAbout(store, table, changes, mapping)}
            />
          )}
          {reading.faults.length > 0 && (
            <>
              <p>Whatever the answer, these cells need correcting:</p>
              <Faults faults={reading.faults} onShow={(fault) => showCell(store, table, fault)} />
            </>
          )}
        </>
      );
    case "read":
      return (
        <>
          {heading(describeProblem(reading.problem, locale))}
          <TableWarnings store={store} table={table} canMend={!state.activity} />
          <Preview problem={reading.problem} locale={locale} />
          {!state.activity && (
            <div class="stack tight">
              <StartNow
                options={options}
                locale={locale}
                onChange={(changes) => changeOptions(store, changes)}
              />
              <Button look="primary" onClick={() => solveSelection(store)}>
                Solve
              </Button>
              <small>
                Puts the best {planNoun(reading.problem)} on a new sheet. Your own cells stay as they are.
              </small>
              {state.lastPlans.some(({ report }) => report.replanned) && (
                <StandingTicks
                  store={store}
                  locale={locale}
                  lastPlans={state.lastPlans}
                  table={table}
                  problem={reading.problem}
                />
              )}
            </div>
          )}
        </>
      );
  }
}
