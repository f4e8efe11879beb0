import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { TypedPeriod } from "../../../../shop/machine-settings";
import { describePeriod, isBlank, NO_PERIOD, type PeriodForm, type PeriodKind } from "../../../state/periods";
import { Button, Tool } from "../../common/controls";
import { useDraft } from "../../common/use-draft";
import { NewPeriod } from "./NewPeriod";

interface PeriodListProps {
  kind: PeriodKind;
  /** Empty for all machines. */
  machine: string;
  periods?: TypedPeriod[];
  /** Whether the plan has a start date. Without one, a period is two times counted from 0. */
  inDates: boolean;
  locale: string;
  onChange: (change: (periods: TypedPeriod[]) => TypedPeriod[]) => void;
}

export function PeriodList(props: PeriodListProps): JSX.Element {
  const { kind, machine, periods = [], inDates, locale, onChange } = props;
  const title = machine ? kind : `${kind} for all`;
  const name = `${kind} for ${machine || "all"}`;
  const group = useRef<HTMLDivElement>(null);
  /** The form's first field, or else the button that opens it. */
  const entry = (): HTMLElement | null => group.current!.querySelector("input, .link");
  const [form, setDraft] = useDraft<PeriodForm>(`${name} ${inDates}`, {
    element: entry,
    advice: "Click Add or Cancel.",
  });
  const setForm = (typed?: PeriodForm): void =>
    setDraft(typed, typed && !isBlank(typed) ? `The new ${name} has not been added.` : undefined);

  // Each button here disappears when it is clicked, and the keyboard must not lose its place with it.
  const wasClicked = useRef(false);
  useLayoutEffect(() => {
    if (wasClicked.current) entry()!.focus();
    wasClicked.current = false;
  });
  function onClick(next: PeriodForm | undefined, change?: Parameters<typeof onChange>[0]): void {
    wasClicked.current = true;
    setForm(next);
    if (change) onChange(change);
  }

  return (
    <div ref={group} class="stack tight" role="group" aria-label={title}>
      {periods.length > 0 && (
        <ul class="periods">
          {periods.map((period) => {
            const text = `${title[0].toUpperCase()}${title.slice(1)}: ${describePeriod(period, locale)}`;
            return (
              <li key={text}>
                {text}
                <Tool
                  label={`Remove ${text}`}
                  icon="close"
                  onClick={() => onClick(form, (all) => without(all, period))}
                />
              </li>
            );
          })}
        </ul>
      )}
      {form ? (
        <NewPeriod
          kind={kind}
          title={title}
          inDates={inDates}
          form={form}
          onInput={setForm}
          onDone={(period) => onClick(undefined, period && ((all) => [...without(all, period), period]))}
        />
      ) : (
        <Button look="link" onClick={() => onClick(NO_PERIOD)}>
          Add {title}
        </Button>
      )}
    </div>
  );
}

function without(all: TypedPeriod[], { from, to }: TypedPeriod): TypedPeriod[] {
  return all.filter((other) => other.from !== from || other.to !== to);
}
