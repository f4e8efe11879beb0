import type { JSX } from "preact";
import { GOALS } from "../../../shop/figures";
import { needsDueDates } from "../../../shop/goals";
import { DEFAULT_OPTIONS } from "../../../shop/options";
import type { Goal, Skips } from "../../../shop/problem";
import { counted } from "../../../shop/wording";
import { Button, Fold, Message } from "../common/controls";
import { Checkbox, Radios, SelectField, type Choice } from "../common/fields";
import { OptionField, type OptionsProps } from "./OptionField";

const GOAL_CHOICES = (Object.keys(GOALS) as Goal[]).map((goal) => ({
  value: goal,
  label: GOALS[goal].choice,
  hint: GOALS[goal].meaning + (needsDueDates(goal) ? " It needs a Due column." : ""),
}));

const SKIPS: Choice<Skips>[] = [
  { value: "pass", label: "It goes straight on" },
  { value: "wait", label: "It waits its turn, as on a conveyor" },
];

const SECONDS = [1, 3, 10, 30, 60, 120, 300, 600];

export function GoalFold({ options, onChange }: OptionsProps): JSX.Element {
  return (
    <Fold title="Goal" summary={GOALS[options.goal].choice}>
      <Radios
        label="What matters most?"
        value={options.goal}
        choices={GOAL_CHOICES}
        onChange={(goal) => onChange({ goal })}
      />
    </Fold>
  );
}

interface MoreFoldProps extends OptionsProps {
  locale: string;
  /** Then jobs overtake each other in any case. */
  isWorkshop: boolean;
  /** Brings out the fold for machines, which a plain line does without. */
  onMachines?: () => void;
}

export function MoreFold({ locale, isWorkshop, onMachines, ...props }: MoreFoldProps): JSX.Element {
  const { options, onChange } = props;
  const print = (seconds: number): string =>
    seconds % 60 === 0 ? counted(seconds / 60, "minute", locale) : counted(seconds, "second", locale);
  const limits = [...new Set([...SECONDS, options.seconds])].map((value) => ({ value, label: print(value) }));
  const summary = [
    options.seconds !== DEFAULT_OPTIONS.seconds && print(options.seconds),
    options.skips === "wait" && "Conveyor",
    options.overtaking === "yes" && "Overtaking",
    options.changeovers && "Changeovers",
    options.routeTable && "Routes",
  ];
  return (
    <Fold title="More settings" summary={summary.filter(Boolean).join(", ")}>
      <div class="field">
        <SelectField
          label="Search for at most"
          value={options.seconds}
          choices={limits}
          onChange={(seconds) => onChange({ seconds })}
        />
        <small>It ends sooner once an order is proven to be the best.</small>
      </div>
      {options.seconds > DEFAULT_OPTIONS.seconds && (
        <Message tone="warning">
          <p>
            During a long search, Excel may say that the add-in is keeping the computer busy. It is safe to
            let it go on.
          </p>
        </Message>
      )}
      <Radios
        label="When a job has no time on a machine"
        value={options.skips}
        choices={SKIPS}
        onChange={(skips) => onChange({ skips })}
      />
      {(!isWorkshop || options.overtaking === "yes") && (
        <Checkbox
          label="Jobs may overtake each other between machines"
          checked={options.overtaking === "yes"}
          onChange={(allowed) => onChange({ overtaking: allowed ? "yes" : "auto" })}
        />
      )}
      <OptionField
        option="changeovers"
        label="Changeover times are in"
        hint="A sheet or a range, such as Setups!A1:D4. Needs a Family column. Leave it empty if they are beside the jobs."
        {...props}
      />
      <OptionField
        option="routeTable"
        label="Routes are in"
        hint="A sheet or a range that gives each step's machine, if your table has only the times."
        {...props}
      />
      {onMachines && (
        <Button look="link" onClick={onMachines}>
          Set machines' counts, hours or downtime
        </Button>
      )}
    </Fold>
  );
}
