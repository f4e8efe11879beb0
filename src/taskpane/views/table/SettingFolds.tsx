import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { GOALS } from "../../../shop/figures";
import { DEFAULT_OPTIONS, type Options } from "../../../shop/options";
import { isWorkshop } from "../../../shop/problem";
import { changeMachine, changeOptions } from "../../actions/choosing";
import { openMapping } from "../../actions/open-mapping";
import { shopOf, type State } from "../../state/store";
import { layoutIn, problemOf, type ReadTable } from "../../state/table";
import { Fold } from "../common/controls";
import { Icon } from "../common/Icon";
import { lazy } from "../common/lazy";
import { timeLimit } from "../format";
import type { PaneProps } from "../props";

const CalendarFields = lazy(async () => (await import("./settings")).CalendarFields);
const GoalField = lazy(async () => (await import("./settings")).GoalField);
const MachineFields = lazy(async () => (await import("./settings")).MachineFields);
const MoreFields = lazy(async () => (await import("./settings")).MoreFields);

const CERTAINTIES = { sure: "", guessed: "A guess", confirmed: "Your choice" };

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
  const certainty = layoutIn(table.reading)?.certainty;

  return (
    <div hidden={activity !== undefined}>
      <div class="fold">
        <h2>
          <button type="button" onClick={() => openMapping(store, table)}>
            <Icon name="chevron" />
            <span class="fold-title">How the table is read</span>{" "}
            <span class="fold-summary">{certainty && CERTAINTIES[certainty]}</span>
          </button>
        </h2>
      </div>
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
