import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { hasChoices } from "../../../excel/shops";
import { GOALS } from "../../../shop/figures";
import { DEFAULT_OPTIONS, type Options } from "../../../shop/options";
import { isWorkshop } from "../../../shop/problem";
import { changeMachine, changeOptions, saveMapping } from "../../actions/choosing";
import { shopOf, type State } from "../../state/store";
import { problemOf, type ReadTable } from "../../state/table";
import { Fold } from "../common/controls";
import { lazy } from "../common/lazy";
import { timeLimit } from "../format";
import type { PaneProps } from "../props";

const CalendarFields = lazy(async () => (await import("./settings")).CalendarFields);
const ColumnFields = lazy(async () => (await import("./settings")).ColumnFields);
const GoalField = lazy(async () => (await import("./settings")).GoalField);
const MachineFields = lazy(async () => (await import("./settings")).MachineFields);
const MoreFields = lazy(async () => (await import("./settings")).MoreFields);

interface SettingFoldsProps extends PaneProps {
  state: State;
  table: ReadTable;
  options: Options;
}

/** Every setting, folded away, with what is set beside each fold's name. */
export function SettingFolds({ store, state, table, options, locale }: SettingFoldsProps): JSX.Element {
  const { activity } = state;
  const settings = shopOf(state, table.shop);
  const [askedForMachines, setAskedForMachines] = useState(false);
  const field = { options, onChange: (changes: Partial<Options>) => void changeOptions(store, changes) };
  const problem = problemOf(table);
  const workshop = problem !== undefined && isWorkshop(problem);
  const showsMachines = workshop || askedForMachines || Boolean(settings.machines ?? options.machineLists);
  const machinesSet = (settings.machines ?? []).map(({ machine }) => machine || "All").join(", ");
  const chosen = hasChoices(settings);

  return (
    <div hidden={activity !== undefined}>
      <Fold title="How the table is read" summary={chosen ? "Your choice" : undefined}>
        <ColumnFields
          {...field}
          table={table}
          onForget={chosen ? () => saveMapping(store, undefined) : undefined}
        />
      </Fold>
      <Fold title="Goal" summary={GOALS[options.goal].choice}>
        <GoalField {...field} />
      </Fold>
      <Fold title="Working hours" summary={hoursSummary(options, locale)}>
        <CalendarFields {...field} />
      </Fold>
      {showsMachines && (
        <Fold
          title="Machines"
          summary={machinesSet ? `Set: ${machinesSet}` : "Counts, hours, downtime"}
          startsOpen={askedForMachines}
        >
          <MachineFields
            {...field}
            problem={problem}
            settings={settings}
            locale={locale}
            onMachine={(machine, change) => {
              setAskedForMachines(true);
              void changeMachine(store, machine, change);
            }}
          />
        </Fold>
      )}
      <Fold title="More settings" summary={moreSummary(options, locale)}>
        <MoreFields
          {...field}
          onMachines={showsMachines ? undefined : () => setAskedForMachines(true)}
          isWorkshop={workshop}
          locale={locale}
        />
      </Fold>
    </div>
  );
}

function hoursSummary({ start, unit }: Options, locale: string): string {
  const from =
    start !== undefined &&
    new Date(1000 * start).toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" });

  const parts = [from && `From ${from}`, unit && `${from ? "in" : "Times in"} ${unit}`];
  return parts.filter(Boolean).join(", ") || "Not set";
}

function moreSummary(options: Options, locale: string): string {
  const parts = [
    options.seconds !== DEFAULT_OPTIONS.seconds && timeLimit(options.seconds, locale),
    options.skips === "wait" && "Conveyor",
    options.overtaking === "yes" && "Overtaking",
    options.changeovers && "Changeovers",
    options.routeTable && "Routes",
  ];
  return parts.filter(Boolean).join(", ");
}
