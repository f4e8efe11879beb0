import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { machineSetting, type Settings } from "../../../../excel/shops";
import { foldText } from "../../../../shop/fold-text";
import { parseCount } from "../../../../shop/machine-settings";
import { OPTIONS } from "../../../../shop/options-text";
import { countOf, machineName } from "../../../../shop/plan";
import { isWorkshop, MAX_WORKSHOP_MACHINES, type Problem } from "../../../../shop/problem";
import { counted } from "../../../../shop/wording";
import type { MachineChange } from "../../../actions/choosing";
import { Fold } from "../../common/controls";
import { SelectField, TextField } from "../../common/fields";
import { OptionField, type OptionsProps } from "../OptionField";
import { PeriodList } from "./PeriodList";
import { describePeriod, type PeriodKind } from "../../../state/periods";

interface MachineFieldsProps extends OptionsProps {
  /** Absent while the table cannot be read. What is set must stay within reach then, since it may be the cause. */
  problem?: Problem;
  settings: Settings;
  locale: string;
  onMachine: (machine: string, change: MachineChange) => void;
}

/** A machine, or several like ones. */
interface Centre {
  name: string;
  /** Absent for a name that the table does not have. */
  count?: number;
  /** The names of its single machines, if it has several. */
  copies: string[];
  hasTimeOff?: boolean;
}

/** Counts, hours and downtime by machine, without a cell. */
export function MachineFields(props: MachineFieldsProps): JSX.Element {
  const { problem, settings, locale, options, onChange, onMachine } = props;
  const inDates = options.start !== undefined;
  const forAll = machineSetting(settings, "").overtime;
  return (
    <>
      <div>
        {centresOf(problem, settings).map((centre) => (
          <Fold key={centre.name} title={centre.name} summary={summaryOf(centre, props)}>
            <CentreFields centre={centre} {...props} />
          </Fold>
        ))}
      </div>
      {(inDates || forAll) && (
        <PeriodList
          kind="overtime"
          machine=""
          periods={forAll}
          inDates
          locale={locale}
          onChange={(change) => onMachine("", ({ overtime = [] }) => ({ overtime: change(overtime) }))}
        />
      )}
      {!inDates && (
        <small>For shifts, overtime and downtime in dates, give a start date under “Working hours”.</small>
      )}
      <OptionField
        option="machineLists"
        label="Lists about machines are in"
        hint="A sheet or a range with counts, hours, downtime or overtime. Leave it empty if they are beside the jobs."
        options={options}
        onChange={onChange}
      />
    </>
  );
}

function centresOf(problem: Problem | undefined, { machines = [] }: Settings): Centre[] {
  const centres = (problem?.machines ?? []).map((name, machine): Centre => {
    const count = countOf(problem!, machine);
    const copies = Array.from({ length: count > 1 && count < Infinity ? count : 0 }, (_, copy) =>
      machineName(problem!, { machine, copy }),
    );
    return {
      name,
      count,
      copies,
      hasTimeOff: isWorkshop(problem!) && problem.timeOff?.[machine].some(Boolean),
    };
  });
  const known = new Set(["", ...centres.flatMap(({ name, copies }) => [name, ...copies])].map(foldText));
  const others = machines.filter(({ machine }) => !known.has(foldText(machine)));
  return [
    ...centres.filter(({ name }) => name.trim()),
    ...others.map(({ machine }) => ({ name: machine, copies: [] })),
  ];
}

function summaryOf(
  { name, count, copies, hasTimeOff }: Centre,
  { problem, settings, locale }: MachineFieldsProps,
): string {
  if (problem && count === undefined) return "Not in this table";
  const all = [name, ...copies].map((machine) => machineSetting(settings, machine));
  const down = all.flatMap(({ downtime = [] }) => downtime);
  const hours = [
    all.some(({ shifts, workingDays }) => shifts ?? workingDays) && "own hours",
    down.length > 0 && `down ${down.length > 1 ? `${down.length} times` : describePeriod(down[0], locale)}`,
    all.some(({ overtime }) => overtime) && "overtime",
  ].filter(Boolean);
  const like =
    count === Infinity ? "no limit" : copies.length > 0 && counted(copies.length, "machine", locale);
  return [like, ...(hours.length > 0 ? hours : [hasTimeOff && "time off"])].filter(Boolean).join(", ");
}

function CentreFields({
  centre,
  settings,
  options,
  locale,
  onMachine,
}: MachineFieldsProps & { centre: Centre }): JSX.Element {
  const [chosen, setChosen] = useState(centre.name);
  const machine = centre.copies.includes(chosen) ? chosen : centre.name;
  const setting = machineSetting(settings, machine);
  const inDates = options.start !== undefined;

  function takeCount(text: string): string | void {
    const count = text === "" ? 1 : parseCount(text);
    if (count === null || (count > MAX_WORKSHOP_MACHINES && count < Infinity))
      return `Not taken. Please type a whole number from 1 to ${MAX_WORKSHOP_MACHINES}, or any.`;
    onMachine(centre.name, () => ({ count: text }));
  }
  const hoursField = (key: "shifts" | "workingDays", label: string, example: string): JSX.Element | false =>
    (inDates || key in setting) && (
      <TextField
        key={`${machine} ${key}`}
        label={label}
        owner={machine}
        value={setting[key] ?? ""}
        hint={`Such as ${example}. Empty means as the table or the shop has it.`}
        onChange={(text) =>
          text && !OPTIONS[key].parse(text, options)
            ? `Not taken. Please type ${OPTIONS[key].expected}.`
            : onMachine(machine, () => ({ [key]: text }))
        }
      />
    );
  const periodList = (kind: PeriodKind): JSX.Element => (
    <PeriodList
      key={`${machine} ${kind} ${inDates}`}
      kind={kind}
      machine={machine}
      periods={setting[kind]}
      inDates={inDates}
      locale={locale}
      onChange={(change) => onMachine(machine, (now) => ({ [kind]: change(now[kind] ?? []) }))}
    />
  );
  const isSet = (name: string): boolean => Object.keys(machineSetting(settings, name)).length > 1;

  return (
    <>
      <TextField
        label="How many"
        owner={centre.name}
        value={machineSetting(settings, centre.name).count ?? ""}
        hint="Such as 2, or any for no limit, as in drying. Empty means as the table has it."
        onChange={takeCount}
      />
      {centre.copies.length > 0 && (
        <SelectField
          label="Hours and downtime of"
          value={machine}
          choices={[
            { value: centre.name, label: `All ${centre.copies.length}` },
            ...centre.copies.map((name) => ({ value: name, label: isSet(name) ? `${name} (set)` : name })),
          ]}
          onChange={setChosen}
        />
      )}
      {hoursField("shifts", "Its shifts", "06:00-22:00")}
      {hoursField("workingDays", "Its working days", "Mon-Sat")}
      {periodList("downtime")}
      {(inDates || setting.overtime) && periodList("overtime")}
    </>
  );
}
